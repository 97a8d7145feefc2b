#include "io/export/layers.h"
#include "io/plan/plan_rows.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <algorithm>

namespace leeward::io {
namespace {

/// Those that an earlier plan of this name put beside it.
std::vector<std::string> formerTablesOf(const std::filesystem::path& first)
{
    try {
        return manifestFromText(readText(manifestBeside(first))).tables;
    } catch (const Error&) {
        return {};
    }
}

} // namespace

std::vector<std::filesystem::path> pathsOfLayers(Writing& writing, ExportContents& contents,
                                                 const std::vector<std::string>& companions)
{
    std::vector<std::filesystem::path> paths = {writing.path};
    if (!contents.manifest) {
        return paths;
    }
    const std::string ending = companions.empty() ? ".csv" : ".shp";
    const std::filesystem::path first = std::filesystem::path(writing.path).replace_extension(ending);
    std::vector<std::string>& tables = contents.manifest->tables;
    std::vector<std::string> names;
    for (const ExportLayer& layer : std::span(contents.layers).subspan(1)) {
        const std::filesystem::path& path =
            paths.emplace_back(tableBeside(first, tables.emplace_back(layer.name)));
        // The user was asked only about the first file.
        if (std::error_code error; std::filesystem::exists(path, error) && !isPlanFile(path)) {
            throw Error(
                tr("The plan would overwrite %1, which is no part of an earlier one. Choose another name "
                   "or folder.",
                   path.filename().string()));
        }
        names.push_back(path.filename().string());
    }
    for (const std::string& table : formerTablesOf(first)) {
        if (std::filesystem::path path = tableBeside(first, table);
            std::ranges::count(tables, table) == 0 && isPlanFile(path)) {
            writing.warnings.push_back(tr("%1 was part of the earlier plan of this name, and was removed.",
                                          path.filename().string()));
            writing.stale.push_back(path);
            for (const std::string& companion : companions) {
                writing.stale.push_back(path.replace_extension(companion));
            }
        }
    }
    writing.files.push_back({manifestBeside(first), manifestToText(*contents.manifest)});
    names.push_back(manifestBeside(first).filename().string());
    writing.warnings.push_back(
        tr("The format holds one table a file. Keep these together with it: %1.", joined(names)));
    return paths;
}

} // namespace leeward::io
