#pragma once

#include "core/geometry/box.hpp"

#include <optional>
#include <string>
#include <vector>

namespace snapyard {

/// Which collider of a piece crosses which limit.
struct Crossing {
  static constexpr std::int32_t bounds = -1;

  std::uint32_t ownBox;
  /// `bounds`, or the index of a keep-out box.
  std::int32_t limit;

  /// "leave the bounds", "enter keep-out box 2".
  std::string inWords() const;
};

/// Bounds and keep-out boxes. A piece may touch them.
class Limits {
public:
  Limits(const std::vector<Box>& bounds, const std::vector<Box>& keepOut);

  std::optional<Crossing> crossingBy(const std::vector<OrientedBox>& colliders, const Pose& pose) const;

private:
  std::vector<OrientedBox> bounds_;
  std::vector<OrientedBox> keepOut_;
};

} // namespace snapyard
