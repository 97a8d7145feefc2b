#include "optimize/reporter.h"

#include <condition_variable>

namespace leeward {

Reporter::Reporter(Search& search, ProgressCallback callback)
    : search_(search), callback_(std::move(callback))
{
    if (callback_) {
        report();
        thread_ = std::jthread([this](const std::stop_token& done) { reportUntil(done); });
    }
}

void Reporter::finish()
{
    thread_ = {};
    if (failure_) {
        std::rethrow_exception(failure_);
    }
}

void Reporter::report()
{
    try {
        if (!callback_(search_.progress())) {
            search_.stop();
        }
    } catch (...) {
        failure_ = std::current_exception();
        search_.stop();
    }
}

void Reporter::reportUntil(const std::stop_token& done)
{
    using namespace std::chrono_literals;
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any wakeUp;
    // Pictures of a large farm take long to make, and come less often.
    Search::Clock::duration pause = 40ms;
    while (!wakeUp.wait_for(lock, done, pause, [&] { return done.stop_requested() || search_.stopped(); })) {
        const auto began = Search::Clock::now();
        report();
        pause = std::clamp<Search::Clock::duration>(10 * (Search::Clock::now() - began), 40ms, 250ms);
    }
}

} // namespace leeward
