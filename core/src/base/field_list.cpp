#include "base/field_list.h"

#include "leeward/error.h"

#include <cmath>
#include <functional>

namespace leeward {
namespace {

bool isInRange(double value, const Setting& about)
{
    return (about.aboveLeast ? value > about.least : value >= about.least) && value <= about.most &&
           std::isfinite(value);
}

/// An item of a list is known by its name, if it has one.
std::string withName(const std::string& subject, const RecordRef& item)
{
    for (const Field& field : item.fields()) {
        if (const auto* name = std::get_if<std::string*>(&field.value);
            name != nullptr && field.key == std::string_view("name") && !(*name)->empty()) {
            return tr("%1, \"%2\"", subject, **name);
        }
    }
    return subject;
}

/// `subject` and `path` spell the record's place out, which only an error needs.
void checkRecord(const std::function<std::string()>& subject, const std::function<std::string()>& path,
                 const RecordRef& record)
{
    for (const Field& field : record.fields()) {
        const auto check = [&](double value) {
            if (!field.alias && !isInRange(value, field.about)) {
                const std::string key = path() + field.key;
                const std::string name = field.about.label == nullptr ? key
                                         : field.about.scale == 100
                                             ? tr("%1 (%2), as a fraction,", tr(field.about.label), key)
                                             : tr("%1 (%2)", tr(field.about.label), key);
                checkRange(tr("%1: %2", subject(), name), value, field.about);
            }
        };
        if (const auto* inner = std::get_if<RecordRef>(&field.value)) {
            checkRecord(
                subject, [&] { return path() + field.key + "."; }, *inner);
        } else if (const auto* list = std::get_if<ListRef>(&field.value)) {
            for (std::size_t index = 0; index < list->size(); ++index) {
                const RecordRef item = (*list)[index];
                checkRecord([&] { return withName(subject(), item); },
                            [&] { return path() + field.key + "." + std::to_string(index) + "."; }, item);
            }
        } else if (const auto* numbers = std::get_if<std::vector<double>*>(&field.value)) {
            for (const double number : **numbers) {
                check(number);
            }
        } else if (const auto number = numberIn(field.value)) {
            check(*number);
        }
    }
}

} // namespace

std::vector<Field> RecordRef::fields() const
{
    FieldList list;
    describe(list, record);
    return std::move(list.fields_);
}

void FieldList::add(const char* key, const ValueRef& value, const Setting& about, bool required)
{
    fields_.push_back({key, value, about, required, group_});
}

std::optional<double> numberIn(const ValueRef& value)
{
    return std::visit(
        []<class T>(const T& ref) -> std::optional<double> {
            using Value = std::remove_pointer_t<T>;
            if constexpr (std::is_arithmetic_v<Value> || isA<Value, std::optional>) {
                return *ref;
            } else if constexpr (std::is_same_v<T, ChoiceRef>) {
                return static_cast<double>(ref.get(ref.value));
            } else {
                return std::nullopt;
            }
        },
        value);
}

void putNumber(const ValueRef& value, std::optional<double> number)
{
    std::visit(
        [&]<class T>(const T& ref) {
            using Value = std::remove_pointer_t<T>;
            if constexpr (std::is_arithmetic_v<Value>) {
                *ref = static_cast<Value>(number.value());
            } else if constexpr (isA<Value, std::optional>) {
                *ref = number ? Value(static_cast<typename Value::value_type>(*number)) : Value();
            } else if constexpr (std::is_same_v<T, ChoiceRef>) {
                ref.set(ref.value, static_cast<std::size_t>(number.value()));
            }
        },
        value);
}

void checkRange(const std::string& name, double value, const Setting& about)
{
    if (isInRange(value, about)) {
        return;
    }
    if (std::isinf(about.most)) {
        throw Error(std::isinf(about.least) ? tr("%1 is %2, but must be a number.", name, value)
                    : about.aboveLeast      ? tr("%1 is %2, but must be above %3.", name, value, about.least)
                                       : tr("%1 is %2, but must be at least %3.", name, value, about.least));
    }
    throw Error(
        about.aboveLeast
            ? tr("%1 is %2, but must be above %3 and at most %4.", name, value, about.least, about.most)
            : tr("%1 is %2, but must be from %3 to %4.", name, value, about.least, about.most));
}

void checkRanges(const std::string& subject, const RecordRef& record)
{
    checkRecord([&] { return subject; }, [] { return std::string(); }, record);
}

} // namespace leeward
