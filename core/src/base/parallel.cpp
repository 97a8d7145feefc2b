#include "base/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>

namespace leeward {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work)
{
    if (count == 1) {
        work(0);
        return;
    }
    // TBB orders the caller and the jobs too, but inside its library, where ThreadSanitizer cannot see it.
    std::atomic<bool> handedOut = false;
    std::atomic<std::size_t> done = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    std::atomic<bool> failed = false;
    const auto job = [&](std::size_t index) {
        try {
            if (handedOut.load(std::memory_order_acquire) && !failed) {
                work(index);
            }
        } catch (...) {
            const std::scoped_lock lock(failureMutex);
            failure = failure ? failure : std::current_exception();
            failed = true;
        }
        done.fetch_add(1, std::memory_order_release);
    };
    handedOut.store(true, std::memory_order_release);
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(std::size_t{0}, count, job, tbb::simple_partitioner()); });
    if (done.load(std::memory_order_acquire) == count && failure) {
        std::rethrow_exception(failure);
    }
}

void parallelInOrder(std::size_t count, const std::function<void(std::size_t)>& work)
{
    std::atomic<std::size_t> next = 0;
    parallelFor(count, [&](std::size_t /*turn*/) { work(next++); });
}

void withThreads(int threads, const std::function<void()>& work)
{
    const int available = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, available) : available).execute(work);
}

int threadCount()
{
    return tbb::this_task_arena::max_concurrency();
}

} // namespace leeward
