#pragma once

#include <cstddef>
#include <functional>

namespace leeward {

/// Calls `work(i)` for each i below `count`, on as many threads as are free, and rethrows what it throws.
/// While it waits, the caller takes on no unrelated work.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// The same for long jobs, which start in the order of their indices.
void parallelInOrder(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs `work` with parallelFor() limited to `threads` threads, or to all if that is 0.
void withThreads(int threads, const std::function<void()>& work);

/// The threads that parallelFor() may use here.
int threadCount();

} // namespace leeward
