#pragma once

#include "base/setting.h"
#include "leeward/site.h"

#include <optional>
#include <span>
#include <variant>
#include <vector>

// A record's members by reference, for code that must not know the record's type: the project file on a
// term's settings, and validation, forms and the report on any settings.

namespace leeward {

/// The names of an enumeration's values or of a variant's alternatives in files, in their order.
template <class T> inline constexpr auto names = nullptr;
template <class... Names> constexpr auto nameList(Names... list)
{
    return std::array<std::string_view, sizeof...(Names)>{list...};
}

template <class T, template <class...> class Template> inline constexpr bool isA = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool isA<Template<Arguments...>, Template> = true;

struct Field;
class FieldList;

/// Stored as Base64.
using Bytes = Shared<std::string>;

/// A value of an enumeration that has `names`.
struct ChoiceRef {
    void* value = nullptr;
    std::span<const std::string_view> names;
    std::size_t (*get)(const void*) = nullptr;
    void (*set)(void*, std::size_t) = nullptr;
};

/// A struct with a member `void describe(FieldList&)`, or with a function `describe(FieldList&, T&)`.
struct RecordRef {
    void* record = nullptr;
    void (*describe)(FieldList&, void*) = nullptr;
    /// A record of the same type at its defaults. Only to be read.
    void* defaults = nullptr;

    [[nodiscard]] std::vector<Field> fields() const;
    [[nodiscard]] RecordRef atDefaults() const { return {defaults, describe, defaults}; }
};

/// A vector of such records.
struct ListRef {
    void* list = nullptr;
    /// A record at its defaults.
    RecordRef item;
    std::size_t (*count)(const void*) = nullptr;
    void* (*address)(void*, std::size_t) = nullptr;
    void (*assign)(void*, std::size_t) = nullptr;

    [[nodiscard]] std::size_t size() const { return count(list); }
    [[nodiscard]] RecordRef operator[](std::size_t index) const
    {
        return {address(list, index), item.describe, item.defaults};
    }
    /// Leaves this many records, all at their defaults.
    void reset(std::size_t records) const { assign(list, records); }
};

using ValueRef =
    std::variant<bool*, int*, double*, std::optional<int>*, std::optional<double>*, std::string*, Point*,
                 std::vector<double>*, std::vector<Point>*, Bytes*, ChoiceRef, RecordRef, ListRef>;

struct Field {
    /// In files and in `--set`. It is never changed.
    const char* key = nullptr;
    ValueRef value;
    Setting about;
    /// A key that is not required may be absent from a file, and keeps the member's default.
    bool required = false;
    /// The title of the section of a form that it stands in, if any.
    const char* group = nullptr;
    /// Only another row for a field that is listed already.
    bool alias = false;
};

/// Do not write through the result unless `record` may change.
template <class T> RecordRef refTo(const T& record)
{
    static T defaults{};
    return {const_cast<T*>(&record),
            [](FieldList& list, void* any) {
                if constexpr (requires(T& own) { own.describe(list); }) {
                    static_cast<T*>(any)->describe(list);
                } else {
                    describe(list, *static_cast<T*>(any));
                }
            },
            &defaults};
}

/// What describe() lists a record's members in, one call each.
class FieldList {
public:
    template <class T> void operator()(const char* key, T& member, const Setting& about = {})
    {
        add(key, valueRef(member), about, false);
    }
    template <class T> void required(const char* key, T& member, const Setting& about = {})
    {
        add(key, valueRef(member), about, true);
    }
    /// Another row in the form for a field that is listed already, for where it has another meaning.
    template <class T> void alias(const char* key, T& member, const Setting& about)
    {
        add(key, valueRef(member), about, false);
        fields_.back().alias = true;
    }
    /// Starts a section of the form. Mark the title with trLater().
    void group(const char* title) { group_ = title; }

private:
    friend RecordRef;

    template <class T> static ValueRef valueRef(T& member)
    {
        if constexpr (std::is_constructible_v<ValueRef, std::in_place_type_t<T*>, T*>) {
            return ValueRef(std::in_place_type<T*>, &member);
        } else if constexpr (std::is_enum_v<T>) {
            return ChoiceRef{
                &member, names<T>,
                [](const void* value) { return static_cast<std::size_t>(*static_cast<const T*>(value)); },
                [](void* value, std::size_t index) { *static_cast<T*>(value) = static_cast<T>(index); }};
        } else if constexpr (isA<T, std::vector>) {
            return ListRef{
                &member, refTo(typename T::value_type{}).atDefaults(),
                [](const void* list) { return static_cast<const T*>(list)->size(); },
                [](void* list, std::size_t index) -> void* { return &static_cast<T*>(list)->at(index); },
                [](void* list, std::size_t records) { *static_cast<T*>(list) = T(records); }};
        } else {
            return refTo(member);
        }
    }
    void add(const char* key, const ValueRef& value, const Setting& about, bool required);

    std::vector<Field> fields_;
    const char* group_ = nullptr;
};

/// A number, flag or choice as a number, with flags and choices counted from zero. Nothing for any other
/// field, and for an absent value.
std::optional<double> numberIn(const ValueRef& value);
/// The reverse. Only an optional field takes nothing.
void putNumber(const ValueRef& value, std::optional<double> number);

/// Throws Error unless the value is in the setting's range. `name` says which value it is.
void checkRange(const std::string& name, double value, const Setting& about);
/// Checks each number of the record and of those in it. Messages start with `subject`, and name the setting
/// by its label and its path.
void checkRanges(const std::string& subject, const RecordRef& record);

} // namespace leeward
