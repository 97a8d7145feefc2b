#include "search.h"

#include "inner/basics.h"
#include "inner/evaluation.h"
#include "inner/files.h"
#include "inner/searches.h"
#include "leeward/error.h"
#include "output.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <iterator>
#include <limits>

#include <unistd.h>

namespace leeward::cli {
namespace {

using Entry = Arguments::Entry;

std::atomic<bool> interruptRequested;

template <class Item>
const Item& named(const std::vector<Item>& items, const std::string& name, const Entry& entry)
{
    const auto found = std::ranges::find(items, name, &Item::name);
    if (found == items.end()) {
        std::vector<std::string> names(items.size());
        std::ranges::transform(items, names.begin(), &Item::name);
        entry.refuse(names.empty() ? tr("left out, since the method has no parameters")
                                   : tr("one of %1", io::joined(names)));
    }
    return *found;
}

void applyParameter(OptimizeOptions& options, const Entry& entry)
{
    const std::vector<MethodInfo> methods = methodList();
    const auto [name, text] = entry.assignment();
    const MethodParameter& parameter =
        named(named(methods, options.method, {"--method", options.method}).parameters, name, entry);
    const bool word = parameter.kind == MethodParameter::Kind::Flag && io::isOneOf(text, {"true", "false"});
    const Entry value{entry.flag + " " + name, word ? std::to_string(text == "true" ? 1 : 0) : text};
    const double number = value.number();
    const bool real = parameter.kind == MethodParameter::Kind::Real;
    const bool flag = parameter.kind == MethodParameter::Kind::Flag;
    if (number < (flag ? 0 : parameter.least) || number > (flag ? 1 : parameter.most) ||
        (!real && number != std::floor(number))) {
        value.refuse(flag   ? tr("true or false")
                     : real ? tr("a number from %1 to %2", parameter.least, parameter.most)
                            : tr("a whole number from %1 to %2", parameter.least, parameter.most));
    }
    options.parameters[name] = number;
}

} // namespace

Objective objectiveOf(const Entry& entry)
{
    for (const Objective objective : everyObjective) {
        if (entry.value == io::objectiveName(objective)) {
            return objective;
        }
    }
    entry.refuse(tr("one of %1", "aep, coe, profit, npv"));
}

CountRange countOf(const Entry& entry)
{
    const auto ends = io::split(entry.value, ':');
    const auto count = [&](std::string_view text) {
        const double number = io::parseNumber(text).value_or(0);
        if (ends.size() > 2 || number < 1 || number != std::floor(number)) {
            entry.refuse(tr("a count N or a range MIN:MAX, from 1"));
        }
        if (number > limits::turbines) {
            throw Error(tr("There are more turbines than the limit of %1.", limits::turbines));
        }
        return static_cast<int>(number);
    };
    const CountRange range{count(ends.front()), count(ends.back())};
    if (range.least > range.most) {
        entry.refuse(tr("a range MIN:MAX whose MIN is at most its MAX"));
    }
    return range;
}

std::string methodOf(const Entry& entry)
{
    return named(methodList(), entry.value, entry).name;
}

std::vector<Flag> searchFlags()
{
    return {{"--method", "NAME", tr("One of those that the command methods lists")},
            {"--param", "NAME=VALUE", tr("A parameter of the method"), Flag::Count::Repeated},
            {"--objective", "aep|coe|profit|npv", tr("What to optimize for")},
            {"--turbines", "N|MIN:MAX", tr("How many turbines, or the range to choose the best count from")},
            {"--seconds", "S", tr("The time for the whole search")},
            {"--evaluations", "N", tr("A budget in place of the time, which makes the result repeatable")},
            {"--seed", "K", tr("The seed of the random choices")},
            {"--refine", "", tr("Improve the present layout by local moves, and do not search afresh")},
            {"--threads", "T", tr("How many threads to use; all by default")}};
}

std::vector<Flag> withSearchFlags(std::vector<Flag> flags, std::initializer_list<std::string_view> names)
{
    std::ranges::copy_if(searchFlags(), std::back_inserter(flags),
                         [&](const Flag& flag) { return io::isOneOf(flag.names, names); });
    return flags;
}

void applySearchFlags(Project& project, const Arguments& arguments)
{
    OptimizeOptions& options = project.optimization;
    if (arguments.has("--seconds") && arguments.has("--evaluations")) {
        throw UsageError(tr("Give either --seconds or --evaluations, not both."));
    }
    if (const Entry* method = arguments.find("--method");
        method != nullptr && method->value != options.method) {
        options.method = methodOf(*method);
        options.parameters.clear();
    }
    for (const Entry& entry : arguments.entries()) {
        if (entry.flag == "--param") {
            applyParameter(options, entry);
        } else if (entry.flag == "--objective") {
            options.objective = objectiveOf(entry);
        } else if (entry.flag == "--turbines") {
            project.constraints.count = countOf(entry);
        } else if (entry.flag == "--seconds") {
            options.seconds = entry.positive();
            options.evaluations.reset();
        } else if (entry.flag == "--evaluations") {
            options.evaluations = entry.whole(1, 1'000'000'000'000'000);
        } else if (entry.flag == "--seed") {
            options.seed = entry.whole(0, std::numeric_limits<std::uint64_t>::max());
        } else if (entry.flag == "--refine") {
            options.refine = true;
        }
    }
}

int threadCount(const Arguments& arguments)
{
    const Entry* threads = arguments.find("--threads");
    return threads != nullptr ? static_cast<int>(threads->whole(0, 1024)) : 0;
}

void catchInterrupts()
{
    for (const int signal : {SIGINT, SIGTERM}) {
        std::signal(signal, [](int) { interruptRequested = true; });
    }
}

bool interrupted()
{
    return interruptRequested;
}

ProgressLine::ProgressLine() : terminal_(::isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine()
{
    if (terminal_ && shown_) {
        std::fputs("\r\x1B[K", stderr);
    }
}

void ProgressLine::show(const std::string& text)
{
    using namespace std::chrono_literals;
    const auto now = std::chrono::steady_clock::now();
    if (now - last_ < (terminal_ ? 200ms : shown_ ? 5000ms : 1000ms)) {
        return;
    }
    last_ = now;
    shown_ = true;
    if (terminal_) {
        std::fputs(("\r" + text + "\x1B[K").c_str(), stderr);
    } else {
        tell(text);
    }
}

} // namespace leeward::cli
