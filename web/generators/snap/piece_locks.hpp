#pragma once

#include "core/generators/snap/level_data.hpp"
#include "web/panels/screen.hpp"

namespace snapyard::web {

/// Locking pieces and attaching them by hand. Pieces are marked first and locked together, because a lock rerolls the
/// rest.
class PieceLocks {
public:
  /// Call once a frame.
  void follow(Screen& screen);

  void drawControl(Screen& screen, const Parameter& parameter) const;
  void drawInspector(Screen& screen, std::uint32_t piece);
  void drawBanner(Screen& screen, ImRect& stage);

  /// How many of the map's first pieces are locked.
  std::size_t lockedCount() const { return lockedCount_; }
  const std::vector<std::uint32_t>& marked() const { return marked_; }

private:
  void drawLockButtons(Screen& screen, std::uint32_t piece);
  void drawAttachMenu(Screen& screen, const Socket& socket);
  void apply(Screen& screen, const std::vector<snap::Locked>& locked, std::optional<std::uint32_t> thenSelect);

  /// Null unless the map on show is the document's, under the backtracking rules, and has all its locked pieces.
  std::shared_ptr<const Generated> map_;
  std::size_t lockedCount_ = 0;
  std::vector<std::uint32_t> marked_;
  std::optional<std::uint32_t> toSelect_;
};

} // namespace snapyard::web
