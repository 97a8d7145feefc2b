#pragma once

#include "base/field_list.h"

#include <string>
#include <vector>

// Comparing and spelling settings by their descriptions alone.

namespace leeward::io {

bool areEqualValues(const ValueRef& one, const ValueRef& other);
bool areEqualRecords(const RecordRef& one, const RecordRef& other);

/// The text that a user knows it by. Empty if it has none.
std::string recordName(const RecordRef& record);
std::vector<std::string> recordNames(const ListRef& list);

/// Empty for what a few words cannot give.
std::string settingValueText(const Field& field, const std::string& currency, int digits);

} // namespace leeward::io
