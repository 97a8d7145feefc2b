#include "command.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "inputs.h"
#include "leeward/project_file.h"
#include "output.h"

#include <algorithm>
#include <iterator>

namespace leeward::cli {
namespace {

void runReproject(const Arguments& arguments)
{
    const std::string output = arguments.text("--output");
    io::requireWritable(output);
    const Project before = projectOf(arguments);
    Project project = before;
    std::vector<std::string> changes = io::reprojectProject(project, arguments.text("--crs"));
    std::ranges::move(io::compareReprojected(before, project), std::back_inserter(changes));
    saveProject(project, output);

    Result result(arguments);
    result.text("project", tr("Project"), output);
    result.text("crs", "", project.site.crs);
    result.text("", tr("Coordinate system"), io::describeCrs(project.site.crs).name);
    result.finish(changes, result.withIdleSettings(project, {}));
}

} // namespace

std::vector<Command> reprojectCommands()
{
    return {{"reproject",
             tr("Convert a project into another coordinate system, so that all keeps its place on Earth."),
             {projectFlag(),
              {"-o,--output", "FILE", tr("The project to write"), Flag::Count::Required},
              {"--crs", "CODE", tr("The new system, such as EPSG:32632"), Flag::Count::Required},
              setFlag()},
             runReproject}};
}

} // namespace leeward::cli
