#pragma once

#include <string>
#include <string_view>

namespace leeward::test {

/// Reads the bytes as a file with this ending, in each role that it offers, and returns how many readings
/// succeeded. The ending ".set" stands for the value of --set. A refusal is fine. Any other exception
/// escapes, and so does an accepted project that does not save and open again as itself.
int feedReaders(const std::string& ending, std::string_view bytes);

} // namespace leeward::test
