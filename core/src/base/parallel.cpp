#include "base/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>

namespace leeward {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work)
{
    if (count == 1) {
        work(0);
        return;
    }
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(std::size_t{0}, count, work, tbb::simple_partitioner()); });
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
