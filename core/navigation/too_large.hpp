#pragma once

#include <stdexcept>

namespace snapyard::navigation {

/// The map is beyond what can be baked. The map itself is still good.
class TooLarge : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

} // namespace snapyard::navigation
