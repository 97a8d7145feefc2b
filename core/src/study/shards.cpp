#include "study/shards.h"

#include "base/text.h"
#include "leeward/error.h"
#include "study/fingerprint.h"
#include "study/race.h"

#include <algorithm>
#include <utility>

namespace leeward {
namespace {

void addResults(CountStudy& whole, const CountStudy& shard)
{
    whole.points.insert(whole.points.end(), shard.points.begin(), shard.points.end());
    std::ranges::stable_sort(whole.points, {},
                             [](const Shared<StudyLayout>& point) { return point->turbines.size(); });
    whole.record.appliedAfterward = std::max(whole.record.appliedAfterward, shard.record.appliedAfterward);
    whole.failure = whole.failure.empty() ? shard.failure : whole.failure;
}

void addResults(RaceStudy& whole, const RaceStudy& shard)
{
    whole.runs.insert(whole.runs.end(), shard.runs.begin(), shard.runs.end());
    sortRuns(whole);
}

void requireAll(const std::map<int, const ShardFile*>& found, int count)
{
    std::string missing;
    for (int index = 1; index <= count; ++index) {
        const int first = index;
        while (index <= count && !found.contains(index)) {
            ++index;
        }
        if (index > first) {
            missing += (missing.empty() ? "" : ", ") + std::to_string(first) +
                       (index > first + 1 ? "-" + std::to_string(index - 1) : "");
        }
    }
    if (!missing.empty()) {
        throw Error(tr("Of the %1 shards, these are missing: %2.", count, missing));
    }
}

template <class Study> bool holdsShard(const ShardFile& file, std::optional<Study> Studies::*member)
{
    const std::optional<Study>& study = studiesOf(file.project).*member;
    return study && study->plan.shard.count > 1;
}

/// Whether the files merely inherited their study of this kind from the project that they began with.
template <class Study>
bool isInherited(const std::vector<ShardFile>& files, std::optional<Study> Studies::*member)
{
    return std::ranges::all_of(files, [&](const ShardFile& file) {
        return studiesOf(file.project).*member == studiesOf(files.front().project).*member;
    });
}

/// Nothing if no file holds a shard of this study.
template <class Study>
std::optional<Study> merged(const std::vector<ShardFile>& files, std::optional<Study> Studies::*member)
{
    const auto isShard = [member](const ShardFile& file) { return holdsShard(file, member); };
    const auto first = std::ranges::find_if(files, isShard);
    if (first == files.end()) {
        return std::nullopt;
    }
    Study whole = *(studiesOf(first->project).*member);
    std::map<int, const ShardFile*> found;
    for (const ShardFile& file : files) {
        if (!isShard(file)) {
            throw Error(tr("%1 holds no shard of the study in %2.", file.name, first->name));
        }
        Study shard = *(studiesOf(file.project).*member);
        const int index = std::exchange(shard.plan.shard.index, whole.plan.shard.index);
        if (shard.record.inputs != whole.record.inputs) {
            throw Error(
                tr("%1 and %2 are shards of different inputs: their site, wind, turbines or models differ.",
                   first->name, file.name));
        }
        if (isStale(shard, file.project)) {
            throw Error(tr("The inputs in %1 were changed after its shard ran.", file.name));
        }
        if (file.project.economics != first->project.economics) {
            throw Error(tr("%1 and %2 are shards of different inputs: their prices, costs or losses differ.",
                           first->name, file.name));
        }
        if (shard.plan != whole.plan) {
            throw Error(tr("%1 and %2 are shards of different studies: their range, methods, budget, seed or "
                           "number of shards differ.",
                           first->name, file.name));
        }
        if (const auto [known, isNew] = found.try_emplace(index, &file); !isNew) {
            throw Error(tr("%1 and %2 are both shard %3.", known->second->name, file.name, index));
        }
        if (&file != &*first) {
            addResults(whole, shard);
            whole.record.complete = whole.record.complete && shard.record.complete;
            whole.record.seconds += shard.record.seconds;
            whole.record.evaluations += shard.record.evaluations;
        }
    }
    requireAll(found, whole.plan.shard.count);
    whole.plan.shard = {};
    return whole;
}

} // namespace

Project mergeShards(const std::vector<ShardFile>& files)
{
    const bool countInherited = isInherited(files, &Studies::count);
    const bool raceInherited = isInherited(files, &Studies::methods);
    std::optional<CountStudy> count =
        countInherited && !raceInherited ? std::nullopt : merged(files, &Studies::count);
    std::optional<RaceStudy> race =
        raceInherited && !countInherited ? std::nullopt : merged(files, &Studies::methods);
    Project project = files.front().project;
    // The only shard of one is the whole study.
    const bool whole = files.size() == 1 && (studiesOf(project).count || studiesOf(project).methods);
    if (!count && !race && !whole) {
        throw Error(tr("None of the files holds a shard of a study."));
    }
    changeStudies(project, [&](Studies& studies) {
        if (count) {
            studies.count = std::move(count);
        }
        if (race) {
            studies.methods = std::move(race);
        }
    });
    return project;
}

} // namespace leeward
