#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// What a command is. Only main.cpp knows the library that parses flags.

namespace leeward::cli {

/// Wrong usage, which ends the program with status 2.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Flag {
    enum class Count { Optional, Required, Repeated };
    /// Such as "--seed" or "-o,--output". Without dashes it is positional.
    std::string names;
    /// What the help calls its value. Empty for a switch.
    std::string value;
    std::string help;
    Count count = Count::Optional;
};

/// The flags that were given, in order, each under its last name.
class Arguments {
public:
    struct Entry {
        std::string flag;
        std::string value;

        // Each throws UsageError, naming the flag.
        [[nodiscard]] double number() const;
        [[nodiscard]] double positive() const;
        [[nodiscard]] std::uint64_t whole(std::uint64_t least, std::uint64_t most) const;
        /// The two sides of KEY=VALUE.
        [[nodiscard]] std::pair<std::string, std::string> assignment() const;
        [[noreturn]] void refuse(const std::string& expected) const;
    };

    explicit Arguments(std::vector<Entry> entries) : entries_(std::move(entries)) {}

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    /// Null if the flag was not given.
    [[nodiscard]] const Entry* find(std::string_view flag) const;
    [[nodiscard]] std::vector<Entry> all(std::string_view flag) const;
    [[nodiscard]] bool has(std::string_view flag) const { return find(flag) != nullptr; }
    /// Empty if the flag was not given.
    [[nodiscard]] std::string text(std::string_view flag) const;

private:
    std::vector<Entry> entries_;
};

struct Command {
    std::string name;
    std::string summary;
    /// Every command also takes --json.
    std::vector<Flag> flags;
    /// Throws Error for bad input and UsageError for wrong usage.
    std::function<void(const Arguments&)> run;
    /// A command that has these does not run by itself.
    std::vector<Command> subcommands;
};

// One file each. main.cpp lists them.
std::vector<Command> importCommands();
std::vector<Command> runCommands();
std::vector<Command> layerCommands();
std::vector<Command> modeCommands();
std::vector<Command> exportCommands();
std::vector<Command> studyCommands();
std::vector<Command> routeCommands();
std::vector<Command> reprojectCommands();

/// A term's own study, which studyCommands() lists.
Command noiseStudyCommand();

} // namespace leeward::cli
