#include "fuzz/feed.h"

#include "io/import.h"
#include "io/project_text.h"
#include "leeward/error.h"
#include "project/defaults.h"
#include "project/validate.h"
#include "support/paths.h"

#include <fstream>

namespace leeward::test {
namespace {

void requireRoundTrip(const Project& project)
{
    try {
        // The first trip may replace bytes that are not UTF-8.
        const Project once = io::projectFromText(io::projectToText(project));
        if (io::projectFromText(io::projectToText(once)) != once) {
            throw Error("It came back changed.");
        }
    } catch (const Error& error) {
        throw std::logic_error(std::string("An accepted project does not open again: ") + error.what());
    }
}

template <class Read> int accepted(const Read& read)
{
    std::optional<Project> project;
    try {
        project = read();
    } catch (const Error&) {
        return 0;
    }
    requireRoundTrip(*project);
    return 1;
}

} // namespace

int feedReaders(const std::string& ending, std::string_view bytes)
{
    static const Project target = newProject();
    if (ending == ".leeward") {
        return accepted([&] { return io::projectFromText(bytes); });
    }
    if (ending == ".set") {
        return accepted([&] {
            Project project = target;
            const std::size_t equals = std::min(bytes.find('='), bytes.size());
            io::changeSetting(project, bytes.substr(0, equals),
                              bytes.substr(std::min(equals + 1, bytes.size())));
            validate(project);
            return project;
        });
    }
    static const ScratchFolder folder;
    const std::filesystem::path path = folder / ("input" + ending);
    std::ofstream(path, std::ios::binary) << bytes;
    std::vector<io::Role> roles;
    try {
        roles = io::surveyFile(path).roles;
    } catch (const Error&) {
        return 0;
    }
    int readings = 0;
    for (const io::Role role : roles) {
        // What a user would supply on being asked for it.
        io::ImportOptions options{.role = role};
        options.bufferM = role == io::Role::Exclusions ? std::optional(50.0) : std::nullopt;
        options.rotorDiameterM =
            role == io::Role::Turbine && ending == ".csv" ? std::optional(120.0) : std::nullopt;
        readings += accepted([&] {
            return io::applyImport(target, io::readImport(path, options, target), io::Merge::Replace);
        });
    }
    return readings;
}

} // namespace leeward::test
