#pragma once

#include <stdexcept>

namespace leeward {

/// Bad input or an impossible request. The text names the cause and is fit to show to a user.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace leeward
