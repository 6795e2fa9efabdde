#pragma once

#include "core/geometry/box.hpp"
#include "core/parameters/settings.hpp"

namespace snapyard::snap {

/// Which collider of a piece crosses which fence.
struct Breach {
  static constexpr std::int32_t bounds = -1;

  std::int32_t ownBox;
  /// `bounds`, or the index of a keep-out box.
  std::int32_t fence;
  std::int32_t unused = 0;

  /// "leave the bounds", "enter keep-out box 2".
  std::string inWords() const;
};

/// The recipe's bounds and keep-out boxes. A piece may touch them.
class Fences {
public:
  explicit Fences(const Settings& settings);

  std::optional<Breach> breachBy(const std::vector<OrientedBox>& colliders, const Pose& pose) const;

private:
  std::vector<OrientedBox> bounds_;
  std::vector<OrientedBox> keepOut_;
};

} // namespace snapyard::snap
