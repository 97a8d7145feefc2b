#pragma once

#include "io/geo/features.h"

#include <functional>

// Dwellings from the records of any file of places.

namespace leeward::io {

/// What a record's cells can tell of a dwelling besides its place.
std::vector<Choice> dwellingQuantities();

/// Whether the file's name or the titles of its columns speak of dwellings.
bool suggestsDwellings(const std::filesystem::path& path, const std::vector<std::string>& titles);

class DwellingReader {
public:
    /// A row of a table, or a feature of a GIS file.
    struct Record {
        /// Of the column with that index among the titles.
        std::function<std::string(std::size_t)> cell;
        std::function<std::optional<double>(std::string_view)> number;
        /// May throw Error.
        std::function<Feature()> shape;
        /// Serves if no column is titled as a name.
        std::string name;
    };

    /// Settles which column holds what. Throws Error if the user chose one that does not exist.
    DwellingReader(Reading& reading, std::vector<std::string> titles);

    [[nodiscard]] std::string nameOf(const Record& record) const;
    /// Adds a dwelling to the result for each point and outline. Throws Error, naming the dwelling.
    void add(const Record& record);
    /// Call it after the last record.
    void finish();

private:
    void pickColumn(const std::string& quantity, std::optional<std::size_t> usual);
    [[nodiscard]] Dwelling attributesOf(const Record& record) const;
    void addShapes(const Dwelling& attributes, Feature shape);

    Reading& reading_;
    std::vector<std::string> titles_;
    std::map<std::string, std::size_t> columns_;
    std::size_t records_ = 0;
    std::size_t openLines_ = 0;
};

/// Puts them into the project, and with the first ones the terms that go with dwellings.
void mergeDwellings(Project& project, const std::vector<Dwelling>& dwellings, Merge merge);

} // namespace leeward::io
