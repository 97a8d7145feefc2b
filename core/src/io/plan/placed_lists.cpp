#include "io/plan/placed_lists.h"

#include <algorithm>

namespace leeward::io {
namespace {

bool holdsBytes(const RecordRef& record)
{
    return std::ranges::any_of(record.fields(), [](const Field& field) {
        const auto* inner = std::get_if<RecordRef>(&field.value);
        const auto* list = std::get_if<ListRef>(&field.value);
        return std::holds_alternative<Bytes*>(field.value) || (inner != nullptr && holdsBytes(*inner)) ||
               (list != nullptr && holdsBytes(list->item));
    });
}

} // namespace

PlacedRecord::PlacedRecord(const RecordRef& record)
{
    for (const Field& field : record.fields()) {
        const std::string_view key = field.key;
        if (Point* const* point = std::get_if<Point*>(&field.value)) {
            x = &(*point)->x;
            y = &(*point)->y;
        } else if (double* const* number = std::get_if<double*>(&field.value);
                   number != nullptr && (key == "x" || key == "y")) {
            (key == "x" ? x : y) = *number;
        } else if (std::vector<Point>* const* points = std::get_if<std::vector<Point>*>(&field.value)) {
            outline = *points;
        } else if (!field.alias) {
            cells.push_back(field);
        }
    }
}

std::vector<PlacedList> placedListsOf(const TermSettings& term)
{
    std::vector<PlacedList> lists;
    for (const Field& field : term.record().fields()) {
        if (const auto* list = std::get_if<ListRef>(&field.value); list != nullptr && !field.alias) {
            if (const PlacedRecord item(list->item); item.x != nullptr && item.y != nullptr) {
                lists.push_back({std::string_view(field.key) == "list" ? term.key() : field.key, *list});
            }
        }
    }
    return lists;
}

std::shared_ptr<const TermSettings> withEmptyLists(const TermSettings& term)
{
    std::shared_ptr<TermSettings> copy = term.copy();
    for (const PlacedList& placed : placedListsOf(*copy)) {
        placed.list.reset(0);
    }
    return copy;
}

bool belongsToPlan(const TermSettings& term)
{
    return !holdsBytes(term.record());
}

} // namespace leeward::io
