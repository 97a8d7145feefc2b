#pragma once

#include "document/alternatives.h"
#include "forms/bindings.h"

// Choices that rewrite other settings. Going back to an entry brings back what it had.

namespace leeward::ui {

/// For an enumeration, an index or a flag that `choiceOf` finds in the data, which `reach` finds in a
/// project, be that const or not. `convert(original, choice)` makes the data of an entry that has had none.
template <class Choice, class Reach, class ChoiceOf, class Convert>
Binding<Choice> bindAlternatives(Document& document, const std::string& key, Kept kept, Reach reach,
                                 ChoiceOf choiceOf, Convert convert)
{
    return bindWith<Choice>(
        document, [=](const Project& project) { return choiceOf(reach(project)); },
        [=, &document](Project& project, const Choice& wanted) {
            auto& data = reach(project);
            using Data = std::remove_reference_t<decltype(data)>;
            data = document.aside<Alternatives<Data>>(key).switchFrom(
                data, kept, [&](const Data& each) { return choiceOf(each) == wanted; },
                [&](const Data& original) { return convert(original, wanted); });
        });
}

/// True for an ellipse.
Binding<bool> bindSpacingShape(Document& document);

/// For a described setting that is such a choice, by its key. Nothing for any other.
std::optional<Binding<int>> bindRewritingChoice(Document& document, std::string_view key);

} // namespace leeward::ui
