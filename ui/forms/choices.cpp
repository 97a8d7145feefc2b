#include "forms/choices.h"

#include "inner/inputs.h"
#include "inner/money.h"

#include <algorithm>
#include <tuple>

namespace leeward::ui {
namespace {

/// The constants that several deficit models share by name, but not by meaning.
template <class Model> auto deficitConstantsOf(Model& model)
{
    return std::tie(model.deficit, model.ka, model.kb, model.expansion, model.initialWidth);
}

Binding<int> bindDeficit(Document& document)
{
    using Constants = std::tuple<Deficit, double, double, double, double>;
    const auto change = [&document](Project& project, int index) {
        const auto wanted = static_cast<Deficit>(index);
        const auto usual = [wanted](const Constants&) -> Constants {
            for (const WakePreset& preset : wakePresets()) {
                if (preset.model.deficit == wanted) {
                    return deficitConstantsOf(preset.model);
                }
            }
            const WakeModel plain{.deficit = wanted};
            return deficitConstantsOf(plain);
        };
        deficitConstantsOf(project.wakeModel) = document.aside<Alternatives<Constants>>("deficit").switchFrom(
            deficitConstantsOf(project.wakeModel), Kept::Always,
            [wanted](const Constants& each) { return std::get<Deficit>(each) == wanted; }, usual);
    };
    return bindWith<int>(
        document, [](const Project& project) { return static_cast<int>(project.wakeModel.deficit); }, change);
}

/// Each model has its own constants, but the first look at one also brings its usual financing.
Binding<int> bindCostModel(Document& document)
{
    return bindAlternatives<int>(
        document, "cost model", Kept::UntilEdited, [](auto& project) -> auto& { return project.economics; },
        [](const Economics& economics) { return static_cast<int>(economics.costModel); },
        [&document](const Economics& original, int wanted) {
            Project changed = document.project();
            changed.economics = original;
            changed.economics.costModel = static_cast<CostModel>(wanted);
            letCostsFollow(original, changed);
            return changed.economics;
        });
}

} // namespace

Binding<bool> bindSpacingShape(Document& document)
{
    return bindAlternatives<bool>(
        document, "spacing", Kept::Always, [](auto& project) -> auto& { return project.constraints.spacing; },
        [](const Spacing& rule) { return rule.alongDiameters.has_value(); },
        [](Spacing rule, bool ellipse) {
            rule.diameters = std::max(rule.diameters, ellipse ? 0.5 : 0);
            rule.alongDiameters = ellipse ? std::optional(1.5 * rule.diameters) : std::nullopt;
            return rule;
        });
}

std::optional<Binding<int>> bindRewritingChoice(Document& document, std::string_view key)
{
    return key == "deficit"      ? std::optional(bindDeficit(document))
           : key == "cost_model" ? std::optional(bindCostModel(document))
                                 : std::nullopt;
}

} // namespace leeward::ui
