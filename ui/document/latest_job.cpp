#include "document/latest_job.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace leeward::ui {

struct LatestJob::Thread {
    std::mutex mutex;
    std::condition_variable_any wakeUp;
    Job waiting;
    /// Shared by all jobs since the last cancel(), so that it also voids results that are still queued.
    std::stop_source jobs;
    std::jthread thread;

    void work(const std::stop_token& quit, LatestJob& owner)
    {
        for (;;) {
            std::unique_lock lock(mutex);
            if (!wakeUp.wait(lock, quit, [this] { return waiting != nullptr; })) {
                return;
            }
            const Job job = std::exchange(waiting, nullptr);
            const std::stop_token stop = jobs.get_token();
            lock.unlock();
            job(stop, [&](std::function<void()> function) {
                // Qt orders the two threads too, but inside its library, where ThreadSanitizer cannot see it.
                const std::scoped_lock sending(mutex);
                const auto unlessStopped = [this, stop, function = std::move(function)] {
                    std::unique_lock receiving(mutex);
                    if (!stop.stop_requested()) {
                        receiving.unlock();
                        function();
                    }
                };
                QMetaObject::invokeMethod(&owner, unlessStopped, Qt::QueuedConnection);
            });
        }
    }
};

LatestJob::LatestJob() : thread_(std::make_unique<Thread>())
{
    thread_->thread = std::jthread(
        [this, state = thread_.get()](const std::stop_token& quit) { state->work(quit, *this); });
}

LatestJob::~LatestJob()
{
    cancel();
}

void LatestJob::replace(Job job)
{
    cancel();
    follow(std::move(job));
}

void LatestJob::follow(Job job)
{
    {
        const std::scoped_lock lock(thread_->mutex);
        thread_->waiting = std::move(job);
    }
    thread_->wakeUp.notify_one();
}

void LatestJob::cancel()
{
    const std::scoped_lock lock(thread_->mutex);
    thread_->waiting = nullptr;
    thread_->jobs.request_stop();
    thread_->jobs = {};
}

} // namespace leeward::ui
