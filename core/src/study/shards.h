#pragma once

#include "project/studies.h"

namespace leeward {

struct ShardFile {
    /// For messages.
    std::string name;
    Project project;
};

/// The first file's project, with the studies that the files hold a shard each of made whole. Throws Error,
/// naming the files, if a shard is missing or doubled, or if they differ in their inputs or their plans.
Project mergeShards(const std::vector<ShardFile>& files);

} // namespace leeward
