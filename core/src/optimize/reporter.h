#pragma once

#include "optimize/search.h"

#include <exception>
#include <thread>

namespace leeward {

/// Calls the user's callback from a thread of its own, so that no method has to, and so that a slow
/// callback does not slow the search.
class Reporter {
public:
    Reporter(Search& search, ProgressCallback callback);

    /// Rethrows what the callback threw.
    void finish();

private:
    void report();
    void reportUntil(const std::stop_token& done);

    Search& search_;
    ProgressCallback callback_;
    std::exception_ptr failure_;
    std::jthread thread_;
};

} // namespace leeward
