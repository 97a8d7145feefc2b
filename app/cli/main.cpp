#include "command.h"
#include "inner/basics.h"
#include "output.h"

#include <CLI/CLI.hpp>

#include <csignal>
#include <iostream>
#include <map>

namespace leeward::cli {
namespace {

enum ExitStatus { Success = 0, BadInput = 1, WrongUsage = 2 };

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    for (const auto group : {importCommands, reprojectCommands, runCommands, layerCommands, modeCommands,
                             routeCommands, studyCommands, exportCommands}) {
        for (Command& command : group()) {
            commands.push_back(std::move(command));
        }
    }
    return commands;
}

void declare(CLI::App& parent, const Command& command)
{
    CLI::App& app = *parent.add_subcommand(command.name, command.summary);
    for (const Command& subcommand : command.subcommands) {
        declare(*app.require_subcommand(1), subcommand);
    }
    for (const Flag& flag : command.flags) {
        if (flag.value.empty()) {
            app.add_flag(flag.names)->description(flag.help)->disable_flag_override();
            continue;
        }
        CLI::Option& option = *app.add_option(flag.names)->description(flag.help)->type_name(flag.value);
        option.required(flag.count == Flag::Count::Required);
        if (flag.count == Flag::Count::Repeated) {
            option.take_all()->allow_extra_args(!flag.names.starts_with('-'));
        }
    }
    if (command.subcommands.empty()) {
        app.add_flag("--json")
            ->description(tr("Print one JSON value in place of the table"))
            ->disable_flag_override();
    }
}

void runChosen(const CLI::App& parent, const std::vector<Command>& commands)
{
    const CLI::App& app = *parent.get_subcommands().at(0);
    const Command& command = *std::ranges::find(commands, app.get_name(), &Command::name);
    if (!command.subcommands.empty()) {
        runChosen(app, command.subcommands);
        return;
    }
    std::vector<Arguments::Entry> entries;
    std::map<const CLI::Option*, std::size_t> uses;
    for (const CLI::Option* option : app.parse_order()) {
        entries.push_back({option->get_name(), option->results().at(uses[option]++)});
    }
    command.run(Arguments(std::move(entries)));
}

int run(int argc, char** argv)
{
    const std::vector<Command> commands = allCommands();
    CLI::App app(tr("Lays out wind farms, without a display."), "leeward-cli");
    app.set_version_flag("--version", "Leeward " + programVersion());
    app.require_subcommand(0, 1);
    for (const Command& command : commands) {
        declare(app, command);
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    if (app.get_subcommands().empty()) {
        std::cerr << app.help();
        return WrongUsage;
    }
    runChosen(app, commands);
    return Success;
}

} // namespace
} // namespace leeward::cli

int main(int argc, char** argv)
{
    using namespace leeward;
    // A limit on file size is then an error to report, and the draft is cleaned up.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return cli::run(argc, argv);
    } catch (const cli::UsageError& error) {
        cli::tell(tr("Error: %1", error.what()));
        cli::tell(tr("Run with --help for the commands and their flags."));
        return cli::WrongUsage;
    } catch (const std::bad_alloc&) {
        cli::tell(tr("Error: %1", tr("There is not enough memory.")));
    } catch (const std::exception& error) {
        cli::tell(tr("Error: %1", error.what()));
    }
    return cli::BadInput;
}
