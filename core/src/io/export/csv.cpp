#include "io/export/layers.h"
#include "io/text/strings.h"

namespace leeward::io {

void writeLayoutCsv(Writing& writing)
{
    ExportContents contents = contentsOf(writing, LayersFor::Tables);
    const std::vector<std::filesystem::path> paths = pathsOfLayers(writing, contents);
    for (std::size_t at = 0; at < paths.size(); ++at) {
        const ExportLayer& layer = contents.layers[at];
        std::string text = joined(collected(layer.columns, &LayoutColumn::name), ",") + "\n";
        for (std::size_t row = 0; row < layer.rows.size(); ++row) {
            const auto cell = [&](const LayoutColumn& column) {
                const bool isText = std::holds_alternative<std::vector<std::string>>(column.values);
                return isText ? csvText(column.textAt(row)) : column.textAt(row);
            };
            text += joined(collected(layer.columns, cell), ",") + "\n";
        }
        writing.files.push_back({paths[at], std::move(text)});
    }
}

} // namespace leeward::io
