#include "command.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "inputs.h"
#include "output.h"
#include "report/headless.h"
#include "terms/chapters.h"

#include <algorithm>
#include <iterator>
#include <optional>

namespace leeward::cli {
namespace {

std::vector<io::ExportFormat> allFormats()
{
    std::vector<io::ExportFormat> formats = io::exportFormats();
    std::ranges::move(ui::report::drawnFormats(), std::back_inserter(formats));
    return formats;
}

/// The format that is asked for, or else the ending's, if that is one of those that are drawn.
std::optional<std::string> drawnFormat(const std::string& name, const std::string& output)
{
    for (const io::ExportFormat& format : ui::report::drawnFormats()) {
        if (name.empty() ? io::endingOf(output) == format.ending : name == format.name) {
            return format.name;
        }
    }
    return std::nullopt;
}

std::string formatList(std::string io::ExportFormat::*part)
{
    std::vector<std::string> parts;
    for (const io::ExportFormat& format : allFormats()) {
        parts.push_back(format.*part);
    }
    return io::joined(parts);
}

void runExport(const Arguments& arguments)
{
    const Arguments::Entry* format = arguments.find("--format");
    if (format != nullptr && std::ranges::count(allFormats(), format->value, &io::ExportFormat::name) == 0) {
        format->refuse(tr("one of %1", formatList(&io::ExportFormat::name)));
    }
    const Project project = projectOf(arguments);
    const std::string output = arguments.text("--output");
    std::vector<std::string> warnings;
    const std::optional<std::string> drawn = drawnFormat(arguments.text("--format"), output);
    if (arguments.has("--overlay") && drawn != "png" && drawn != "svg") {
        throw UsageError(tr("--overlay applies only to a map as PNG or SVG."));
    }
    if (arguments.has("--basemap") && !drawn) {
        throw UsageError(tr("--basemap applies only to a report or a map."));
    }
    if (drawn) {
        ui::addTermChapters();
        ui::report::exportDrawn(project, output, *drawn, arguments.text("--overlay"),
                                arguments.text("--basemap"));
        warnings = standInNotes(project, drawn == "png" || drawn == "svg" ? energyBasis : moneyBasis);
        if (arguments.has("--plan")) {
            warnings.push_back(tr("--plan has no effect on a report or a map."));
        }
    } else {
        warnings = (arguments.has("--plan") ? io::exportPlan : io::exportProject)(project, output,
                                                                                  arguments.text("--format"));
    }
    Result result(arguments);
    result.text("file", tr("File"), output);
    result.finish({}, warnings);
}

} // namespace

std::vector<Command> exportCommands()
{
    return {
        {"export",
         tr("Write the layout, the rose or the whole plant for another program, or a report or a map."),
         {projectFlag(),
          {"-o,--output", "FILE",
           tr("The file to write, whose ending picks the format: %1", formatList(&io::ExportFormat::ending)),
           Flag::Count::Required},
          {"--format", "NAME",
           tr("The format, whatever the ending: %1", formatList(&io::ExportFormat::name))},
          {"--plan", "",
           tr("The whole plan, named and styled: also the boundary, the layers with their setbacks, the "
              "buildable area, neighbors, dwellings, cables and contours")},
          {"--overlay", "NAME", tr("What a map shows in place of the wakes, such as relief or slope")},
          {"--basemap", "FILE", tr("An MBTiles or GeoTIFF file to draw under the maps")},
          setFlag()},
         runExport}};
}

} // namespace leeward::cli
