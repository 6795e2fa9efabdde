#pragma once

#include "core/inspection/overhead_floor.hpp"
#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/model/selection.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The head of Results: whether the map is sound, its flaws, and what would mend them.
class VerdictSection {
public:
  VerdictSection(Ui& ui, WorkerLink& worker, Document& document, const Maps& maps, Selection& selection);

  /// There is a map on show.
  void draw();
  void receive(Reply& reply) { newestRevision_.receive(reply); }

private:
  void drawFlaws(const std::vector<Flaw>& flaws);
  bool drawFlaw(std::size_t index, const Flaw& flaw);
  void offerNewestRevision();
  void offerToExcludeRoofs();

  Ui& ui_;
  Document& document_;
  const Maps& maps_;
  Selection& selection_;
  std::size_t mostListed_;
  std::weak_ptr<const Generated> listedFor_;
  /// The same recipe in the newest revision, to see whether that is worth offering.
  MapFeed newestRevision_;
  inspection::OverheadFloor roofs_;
  std::weak_ptr<const navigation::Report> roofsFor_;
};

} // namespace snapyard::web
