#pragma once

#include "core/generators/snap/model/options.hpp"
#include "web/base/notices.hpp"
#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/model/selection.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// Locking pieces and attaching them by hand. Pieces are marked first and locked together, because a lock rerolls the
/// rest.
class PieceLocks {
public:
  PieceLocks(Ui& ui, Notices& notices, Document& document, const Maps& maps, Selection& selection)
      : ui_(ui), notices_(notices), document_(document), maps_(maps), selection_(selection) {}

  /// Call once a frame.
  void follow();

  void drawControl(const Parameter& parameter) const;
  void drawInspector(std::uint32_t piece);
  void drawBanner(ImRect& stage);

  /// How many of the map's first pieces are locked.
  std::size_t lockedCount() const { return lockedCount_; }
  const std::vector<std::uint32_t>& marked() const { return marked_; }

private:
  /// Once the recipe has changed: a new seed locks the marked pieces, and anything else drops the marks with a notice.
  void settleMarks();
  void drawLockButtons(std::uint32_t piece);
  void drawAttachMenu(const Socket& socket);
  void apply(const std::vector<snap::Locked>& locked, std::optional<std::uint32_t> thenSelect);

  Ui& ui_;
  Notices& notices_;
  Document& document_;
  const Maps& maps_;
  Selection& selection_;
  /// Null unless the map on show is the document's, under the backtracking rules, and has all its locked pieces.
  std::shared_ptr<const Generated> map_;
  std::size_t lockedCount_ = 0;
  std::vector<std::uint32_t> marked_;
  std::optional<std::uint32_t> toSelect_;
};

} // namespace snapyard::web
