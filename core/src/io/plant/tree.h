#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leeward::io {

/// Numbers along any number of axes, the last running fastest.
struct Array {
    std::vector<std::size_t> shape;
    std::vector<double> values;
};

/// A value of a YAML or NetCDF file. Aliases and repeated includes share their nodes. Every accessor throws
/// Error, naming the place, if the value is not of the kind asked for.
struct Node {
    enum class Kind { Empty, Scalar, List, Map, Numbers };
    using Pointer = std::shared_ptr<const Node>;

    Kind kind = Kind::Empty;
    std::string scalar;
    /// Of a map: one for each item.
    std::vector<std::string> keys;
    std::vector<Pointer> items;
    /// Of Kind::Numbers.
    std::unique_ptr<const Array> numbers;

    /// For messages: the included file that it is in, if any, the key that it is under, and its line.
    std::shared_ptr<const std::string> file;
    std::shared_ptr<const std::string> label;
    int line = 0;
    /// How many values it has, and how deep they nest, once all aliases are expanded.
    std::size_t weight = 1;
    std::size_t depth = 0;

    /// Null if this is no map, or the key is absent or has no value.
    [[nodiscard]] const Node* find(std::string_view key) const;
    /// As find(), along keys separated by slashes.
    [[nodiscard]] const Node* findPath(std::string_view path) const;
    [[nodiscard]] const Node& at(std::string_view path) const;

    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] std::optional<double> numberAt(std::string_view path) const;
    [[nodiscard]] std::string textAt(std::string_view path) const;
    /// The items of a list; anything else counts as a list of itself.
    [[nodiscard]] std::vector<const Node*> asList() const;
    /// A number or nested lists of equal lengths. With `gaps`, what is not a number becomes NaN.
    [[nodiscard]] Array array(bool gaps = false) const;
    /// A flat list of numbers.
    [[nodiscard]] std::vector<double> numberList() const;

    [[noreturn]] void fail(const std::string& problem) const;
};

/// Follows !include, to YAML and NetCDF files, within the limits on nesting, includes and aliases.
Node::Pointer loadYaml(const std::filesystem::path& path);

/// A map from each numeric variable to its `data` and `dims`, as windIO spells them in YAML.
std::shared_ptr<Node> loadNetcdf(const std::filesystem::path& path, bool included);

} // namespace leeward::io
