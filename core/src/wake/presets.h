#pragma once

#include "leeward/wake_model.h"

#include <string>
#include <vector>

namespace leeward {

struct WakePreset {
    /// As in files and flags.
    std::string name;
    std::string title;
    std::string summary;
    WakeModel model;
};

/// The default comes first.
std::vector<WakePreset> wakePresets();

/// The name of the preset that equals `model`, or an empty string.
std::string presetNameOf(const WakeModel& model);

} // namespace leeward
