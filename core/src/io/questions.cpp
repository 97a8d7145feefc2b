#include "io/reading.h"
#include "io/text/strings.h"

#include <algorithm>

// How a doubt reaches the user: as a choice in the window's preview, and as a flag on the command line.

namespace leeward::io {
namespace {

/// Such as " (--answer order=lat-lon|lon-lat)".
std::string flagHint(const Question& question)
{
    constexpr std::size_t mostShown = 6;
    std::vector<std::string> names;
    for (const Choice& answer : question.answers) {
        if (names.size() <= mostShown) {
            names.push_back(names.size() < mostShown ? answer.name : "...");
            // withoutFlags() finds the hint's end by its brackets, and answers match without them.
            std::erase_if(names.back(), [](char c) { return c == '(' || c == ')'; });
        }
    }
    // Through tr(), since the window's translator takes the flags out.
    return tr("%1 (--answer %2=%3)", "", question.key, joined(names, "|"));
}

const Choice& answerNamed(const Question& question, const std::string& name)
{
    auto found = std::ranges::find(question.answers, name, &Choice::name);
    const auto isAlike = [&](const Choice& answer) { return keyOf(answer.name) == keyOf(name); };
    if (found == question.answers.end() && std::ranges::count_if(question.answers, isAlike) == 1) {
        found = std::ranges::find_if(question.answers, isAlike);
    }
    if (found == question.answers.end()) {
        std::vector<std::string> names(question.answers.size());
        std::ranges::transform(question.answers, names.begin(), &Choice::name);
        throw Error(tr("%1: %2 is not one of the answers, which are: %3.", question.title, inQuotes(name),
                       someOf(names)));
    }
    return *found;
}

} // namespace

std::string Reading::ask(Question question, const std::string& sentence, Doubt doubt)
{
    std::string hinted = sentence;
    hinted.insert(hinted.size() - (hinted.ends_with('.') ? 1 : 0), flagHint(question));
    if (const auto given = options.answers.find(question.key); given != options.answers.end()) {
        const Choice& answer = answerNamed(question, given->second);
        question.taken = answer.name;
        assume(tr("%1: %2, as chosen.", question.title, answer.title));
    } else if (!question.taken.empty() && !sentence.empty()) {
        doubt == Doubt::Slight ? assume(hinted) : warn(hinted);
    }
    std::erase_if(result.questions, [&](const Question& asked) { return asked.key == question.key; });
    result.questions.push_back(std::move(question));
    if (result.questions.back().taken.empty()) {
        throw OpenQuestion(hinted, result.questions);
    }
    return result.questions.back().taken;
}

std::string withoutFlags(std::string_view sentence)
{
    constexpr std::string_view opening = " (--";
    std::string plain;
    for (std::size_t start = sentence.find(opening); start != std::string_view::npos;
         start = sentence.find(opening)) {
        std::size_t end = start + opening.size();
        const bool namesFlag = end < sentence.size() && sentence[end] >= 'a' && sentence[end] <= 'z';
        int depth = 1;
        for (; namesFlag && depth > 0 && end < sentence.size(); ++end) {
            depth += sentence[end] == '(' ? 1 : sentence[end] == ')' ? -1 : 0;
        }
        plain += sentence.substr(0, depth == 0 ? start : end);
        sentence.remove_prefix(end);
    }
    return plain.append(sentence);
}

} // namespace leeward::io
