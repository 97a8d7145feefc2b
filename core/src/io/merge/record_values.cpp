#include "io/merge/record_values.h"

#include "base/quantity.h"
#include "io/text/strings.h"

#include <algorithm>

namespace leeward::io {

bool areEqualValues(const ValueRef& one, const ValueRef& other)
{
    const auto equalsOther = [&]<class Ref>(const Ref& own) {
        const Ref& theirs = std::get<Ref>(other);
        if constexpr (std::is_pointer_v<Ref>) {
            return *own == *theirs;
        } else if constexpr (std::is_same_v<Ref, ChoiceRef>) {
            return own.get(own.value) == theirs.get(theirs.value);
        } else if constexpr (std::is_same_v<Ref, RecordRef>) {
            return areEqualRecords(own, theirs);
        } else {
            bool equal = own.size() == theirs.size();
            for (std::size_t at = 0; equal && at < own.size(); ++at) {
                equal = areEqualRecords(own[at], theirs[at]);
            }
            return equal;
        }
    };
    return one.index() == other.index() && std::visit(equalsOther, one);
}

bool areEqualRecords(const RecordRef& one, const RecordRef& other)
{
    return std::ranges::equal(one.fields(), other.fields(), areEqualValues, &Field::value, &Field::value);
}

std::string recordName(const RecordRef& record)
{
    for (const Field& field : record.fields()) {
        if (const auto* text = std::get_if<std::string*>(&field.value);
            text != nullptr && isOneOf(field.key, {"name", "id", "source", "type"})) {
            return **text;
        }
    }
    return {};
}

std::vector<std::string> recordNames(const ListRef& list)
{
    std::vector<std::string> names(list.size());
    for (std::size_t at = 0; at < names.size(); ++at) {
        names[at] = recordName(list[at]);
    }
    return names;
}

std::string settingValueText(const Field& field, const std::string& currency, int digits)
{
    const std::optional<double> number = numberIn(field.value);
    if (const auto* text = std::get_if<std::string*>(&field.value)) {
        return inQuotes(**text);
    }
    if (!number) {
        const bool optional = std::holds_alternative<std::optional<double>*>(field.value) ||
                              std::holds_alternative<std::optional<int>*>(field.value);
        return optional ? tr("none") : "";
    }
    if (const auto* choice = std::get_if<ChoiceRef>(&field.value)) {
        const auto index = static_cast<std::size_t>(*number);
        const char* label = index < field.about.choices.size() ? field.about.choices[index] : nullptr;
        return label != nullptr ? tr(label) : std::string(choice->names[index]);
    }
    if (std::holds_alternative<bool*>(field.value)) {
        return *number != 0 ? tr("yes") : tr("no");
    }
    return std::string(trimmed(formatNumber(*number * field.about.scale, digits) + " " +
                               unitText(field.about.unit, currency)));
}

} // namespace leeward::io
