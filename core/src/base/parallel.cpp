#include "base/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>

#ifdef LEEWARD_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif

namespace leeward {
namespace {

/// Shows ThreadSanitizer an order of two threads that TBB makes inside its library.
struct Handover {
#ifdef LEEWARD_THREAD_SANITIZER
    void send() { __tsan_release(this); }
    void receive() { __tsan_acquire(this); }
#else
    void send() {}
    void receive() {}
#endif
};

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work)
{
    if (count == 1) {
        work(0);
        return;
    }
    Handover handedOut;
    Handover done;
    std::mutex failureMutex;
    std::exception_ptr failure;
    std::atomic<bool> failed = false;
    const auto job = [&](std::size_t index) {
        handedOut.receive();
        try {
            if (!failed) {
                work(index);
            }
        } catch (...) {
            const std::scoped_lock lock(failureMutex);
            failure = failure ? failure : std::current_exception();
            failed = true;
        }
        done.send();
    };
    handedOut.send();
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(std::size_t{0}, count, job, tbb::simple_partitioner()); });
    done.receive();
    if (failure) {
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
