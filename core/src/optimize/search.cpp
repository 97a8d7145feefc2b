#include "optimize/search.h"

#include "term/limit_search.h"

#include "base/parallel.h"

namespace leeward {

Budget::Budget(Search& search, double limit)
    : search_(&search), limit_(limit), startSeconds_(search.seconds())
{
}

void Budget::spend(std::uint64_t count, double weight)
{
    const double cost = std::ceil(static_cast<double>(count) * std::max(weight, 1.0));
    spent_ += cost;
    search_->evaluations_.fetch_add(count, std::memory_order_relaxed);
    search_->spent_.fetch_add(static_cast<std::uint64_t>(cost), std::memory_order_relaxed);
}

Budget Budget::take(double share)
{
    const double leftover = limit_ * std::max(0.0, 1 - used());
    Budget first(*search_, share * leftover);
    limit_ = leftover - first.limit_;
    startSeconds_ = first.startSeconds_ + (search_->timed() ? first.limit_ : 0);
    spent_ = 0;
    return first;
}

double Budget::used() const
{
    if (search_->stopped() || limit_ <= 0) {
        return 1;
    }
    return (search_->timed() ? std::max(0.0, search_->seconds() - startSeconds_) : spent_) / limit_;
}

bool Budget::affords(double weight, double seconds) const
{
    return !over() && used() + (search_->timed() ? seconds : weight) / limit_ <= 1;
}

Search::Search(const Problem& problem, Farm feasibleStart, std::map<std::string, double> parameters,
               Clock::time_point began, double seconds)
    : problem_(problem), start_(std::move(feasibleStart)), parameters_(std::move(parameters)), began_(began),
      endSeconds_(seconds)
{
}

double Search::total() const
{
    return timed() ? std::max(endSeconds_, 1e-9) : static_cast<double>(*options().evaluations);
}

double Search::left() const
{
    return stopped() ? 0 : std::max(0.0, 1 - (timed() ? seconds() : static_cast<double>(spent_)) / total());
}

Budget Search::allow(double share)
{
    return {*this, std::min(share, left()) * total()};
}

Budget Search::allowJob(double share, std::size_t jobs)
{
    if (!timed()) {
        return {*this, share * total() / static_cast<double>(jobs)};
    }
    const std::size_t rounds = (jobs + plannedThreads() - 1) / plannedThreads();
    return allow(share / static_cast<double>(rounds));
}

std::size_t Search::plannedThreads() const
{
    return timed() ? static_cast<std::size_t>(threadCount()) : 2;
}

double Search::budgetNs(double evaluationNs) const
{
    return total() * (timed() ? 1e9 * static_cast<double>(plannedThreads()) : evaluationNs);
}

void Search::show(const Farm& farm, double score)
{
    const std::scoped_lock lock(pictureMutex_);
    // A farm that only penalties hold near the limits is a picture of the work, but no find.
    if (!problem_.goal().limited() || isMarkedWithinLimits(farm)) {
        bestScore_ = std::max(bestScore_, score);
    }
    if (!pictureIsFresh_ && (shownThread_ == std::this_thread::get_id() ||
                             shownThread_ == std::thread::id() || stalePictures_ > 2)) {
        picture_ = {.farm = farm, .score = score};
        shownThread_ = std::this_thread::get_id();
        pictureIsFresh_ = true;
    }
}

Progress Search::progress()
{
    std::unique_lock lock(pictureMutex_);
    const Scored picture = picture_;
    const double bestScore = bestScore_;
    stalePictures_ = pictureIsFresh_ ? 0 : stalePictures_ + 1;
    pictureIsFresh_ = false;
    lock.unlock();

    Progress progress{.fraction = 1 - left(), .seconds = seconds(), .evaluations = evaluations()};
    if (picture.farm.size() > 0) {
        progress.layout = problem_.layoutOf(picture.farm);
        progress.estimate = problem_.goal().valueOf(picture.score);
        progress.bestEstimate = problem_.goal().valueOf(std::isfinite(bestScore) ? bestScore : picture.score);
    }
    return progress;
}

} // namespace leeward
