#include "io/plant/tree.h"

#include "base/text.h"
#include "io/text/strings.h"
#include "leeward/error.h"

#include <algorithm>
#include <limits>

namespace leeward::io {
namespace {

void flatten(const Node& node, std::size_t axis, bool gaps, Array& array)
{
    if (axis == array.shape.size()) {
        const bool gap = gaps && node.kind != Node::Kind::List && !parseNumber(node.scalar);
        array.values.push_back(gap ? std::numeric_limits<double>::quiet_NaN() : node.number());
        return;
    }
    if (node.kind != Node::Kind::List || node.items.size() != array.shape[axis]) {
        node.fail(tr("This must be a list of %1, like the first.", array.shape[axis]));
    }
    for (const Node::Pointer& item : node.items) {
        flatten(*item, axis + 1, gaps, array);
    }
}

} // namespace

const Node* Node::find(std::string_view key) const
{
    const auto found = std::ranges::find(keys, key);
    if (found == keys.end()) {
        return nullptr;
    }
    const Node& item = *items[static_cast<std::size_t>(found - keys.begin())];
    if (std::find(found + 1, keys.end(), key) != keys.end()) {
        item.fail(tr("The key %1 appears twice in one object.", inQuotes(key)));
    }
    return item.kind == Kind::Empty ? nullptr : &item;
}

const Node* Node::findPath(std::string_view path) const
{
    const Node* node = this;
    for (const std::string_view key : split(path, '/')) {
        node = node != nullptr ? node->find(key) : nullptr;
    }
    return node;
}

const Node& Node::at(std::string_view path) const
{
    const Node* node = findPath(path);
    if (node == nullptr) {
        fail(tr("%1 is missing.", path));
    }
    return *node;
}

const std::string& Node::text() const
{
    if (kind != Kind::Scalar) {
        fail(tr("This must be a single value."));
    }
    return scalar;
}

double Node::number() const
{
    if (numbers && numbers->values.size() == 1) {
        return numbers->values[0];
    }
    const auto value = parseNumber(text());
    if (!value) {
        fail(tr("%1 is not a number.", inQuotes(scalar)));
    }
    return *value;
}

std::optional<double> Node::numberAt(std::string_view path) const
{
    const Node* node = findPath(path);
    return node != nullptr ? std::optional(node->number()) : std::nullopt;
}

std::string Node::textAt(std::string_view path) const
{
    const Node* node = findPath(path);
    return node != nullptr ? node->text() : std::string();
}

std::vector<const Node*> Node::asList() const
{
    if (kind != Kind::List) {
        return {this};
    }
    std::vector<const Node*> list(items.size());
    std::ranges::transform(items, list.begin(), &Pointer::get);
    return list;
}

Array Node::array(bool gaps) const
{
    if (numbers) {
        return *numbers;
    }
    Array result;
    for (const Node* node = this; node != nullptr && node->kind == Kind::List;) {
        result.shape.push_back(node->items.size());
        node = node->items.empty() ? nullptr : node->items[0].get();
    }
    flatten(*this, 0, gaps, result);
    return result;
}

std::vector<double> Node::numberList() const
{
    Array list = array();
    if (list.shape.size() > 1 || list.values.empty()) {
        fail(tr("This must be a list of numbers."));
    }
    return std::move(list.values);
}

void Node::fail(const std::string& problem) const
{
    std::vector<std::string> place;
    if (file) {
        place.push_back(*file);
    }
    if (line > 0) {
        place.push_back(tr("Line %1", line));
    }
    if (label) {
        place.push_back(*label);
    }
    throw Error(place.empty() ? problem : joined(place) + ": " + problem);
}

} // namespace leeward::io
