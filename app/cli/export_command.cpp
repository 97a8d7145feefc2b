#include "base/text.h"
#include "command.h"
#include "inputs.h"
#include "io/export.h"
#include "io/text/strings.h"
#include "output.h"

#include <algorithm>

namespace leeward::cli {
namespace {

std::string formatList(std::string io::ExportFormat::*part)
{
    std::vector<std::string> parts;
    for (const io::ExportFormat& format : io::exportFormats()) {
        parts.push_back(format.*part);
    }
    return io::joined(parts);
}

void runExport(const Arguments& arguments)
{
    const Arguments::Entry* format = arguments.find("--format");
    if (format != nullptr &&
        std::ranges::count(io::exportFormats(), format->value, &io::ExportFormat::name) == 0) {
        format->refuse(tr("one of %1", formatList(&io::ExportFormat::name)));
    }
    const Project project = projectOf(arguments);
    const std::string output = arguments.text("--output");
    const std::vector<std::string> warnings = io::exportProject(project, output, arguments.text("--format"));
    Result result(arguments);
    result.text("file", tr("File"), output);
    result.finish({}, warnings);
}

} // namespace

std::vector<Command> exportCommands()
{
    return {
        {"export",
         tr("Write the layout, the rose or the whole plant for another program."),
         {projectFlag(),
          {"-o,--output", "FILE",
           tr("The file to write, whose ending picks the format: %1", formatList(&io::ExportFormat::ending)),
           Flag::Count::Required},
          {"--format", "NAME",
           tr("The format, whatever the ending: %1", formatList(&io::ExportFormat::name))},
          setFlag()},
         runExport}};
}

} // namespace leeward::cli
