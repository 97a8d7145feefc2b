#pragma once

#include "command.h"
#include "leeward/project.h"

#include <chrono>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

// What the commands that optimize share: their flags, Ctrl+C and the progress line.

namespace leeward::cli {

/// --method, --param, --objective, --turbines, --seconds, --evaluations, --seed, --refine and --threads.
std::vector<Flag> searchFlags();
/// The flags, then those of the above that are named.
std::vector<Flag> withSearchFlags(std::vector<Flag> flags, std::initializer_list<std::string_view> names);

/// Puts those flags into the project's options and constraints.
void applySearchFlags(Project& project, const Arguments& arguments);

// Each throws UsageError, naming the flag.
Objective objectiveOf(const Arguments::Entry& entry);
CountRange countOf(const Arguments::Entry& entry);
std::string methodOf(const Arguments::Entry& entry);

/// 0 for all.
int threadCount(const Arguments& arguments);

/// From now on, Ctrl+C or a request to terminate only sets interrupted().
void catchInterrupts();
bool interrupted();

/// One line on standard error that is rewritten on a terminal, and repeated now and then in a log.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    void show(const std::string& text);

private:
    bool terminal_;
    bool shown_ = false;
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

} // namespace leeward::cli
