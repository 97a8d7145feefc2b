#pragma once

#include "document/latest_job.h"
#include "widgets/refusal.h"

#include <memory>
#include <type_traits>

namespace leeward::ui {

/// A job that runs `work(stop)` on the worker, and then on the GUI thread `done(result)` or `failed(reason)`.
template <class Work, class Done>
LatestJob::Job jobOf(Work work, Done done, const std::function<void(const QString&)>& failed = {})
{
    return [work, done, failed](const std::stop_token& stop, const LatestJob::Deliver& deliver) {
        using Result = std::invoke_result_t<Work, const std::stop_token&>;
        std::shared_ptr<Result> result;
        const QString reason = refusalOf([&] { result = std::make_shared<Result>(work(stop)); });
        if (result) {
            deliver([done, result] { done(std::move(*result)); });
        } else if (failed) {
            deliver([failed, reason] { failed(reason); });
        }
    };
}

} // namespace leeward::ui
