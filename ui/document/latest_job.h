#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace leeward::ui {

/// A thread for work of which only the newest request matters. A job that is still waiting when another
/// arrives is dropped. Destroying this stops the running job and waits for it.
class LatestJob : public QObject {
public:
    /// Runs a function on the GUI thread, unless the job has been asked to stop by then.
    using Deliver = std::function<void(std::function<void()>)>;
    /// Must catch what it throws, and touch only what it has captured by value.
    using Job = std::function<void(const std::stop_token& stop, const Deliver& deliver)>;

    LatestJob();
    ~LatestJob() override;

    /// Asks the running job to stop, and runs this one next.
    void replace(Job job);
    /// Lets the running job finish and deliver, and runs this one next.
    void follow(Job job);
    void cancel();

private:
    struct Thread;
    std::unique_ptr<Thread> thread_;
};

} // namespace leeward::ui
