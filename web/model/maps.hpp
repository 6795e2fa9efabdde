#pragma once

#include "web/camera/camera_rig.hpp"
#include "web/model/document.hpp"
#include "web/model/map_feed.hpp"

namespace snapyard::web {

/// The document's map, and the one that is pinned beside it.
class Maps {
public:
  Maps(WorkerLink& worker, const Document& document, CameraRig& rig)
      : document_(document), rig_(rig), feed_(worker, 0, {.trace = true}), pinned_(worker, 1, {}) {}

  const MapFeed& feed() const { return feed_; }
  /// The map on show, if the document's generator made it.
  std::shared_ptr<const Generated> ownMap() const;
  /// The map on show is not the document's: that one is on its way, or could not be made.
  bool isOld() const { return feed_.generated() && !feed_.hasRequestedMap(); }
  /// The meshes of the document's kit, which may be newer than the map's.
  std::shared_ptr<const KitMeshes> kitMeshes();
  /// Null unless a map is pinned.
  const MapFeed* pinned() const { return pinned_.recipe() ? &pinned_ : nullptr; }
  void setPinned(bool pin);
  /// Pins the map of another recipe, under that name.
  void pin(const Recipe& recipe, const char* name);
  const char* pinnedName() const { return pinnedName_; }

  /// Asks for the document's map.
  void request() { feed_.request(document_.recipe()); }
  void wantHeatMap(bool wanted);
  void receive(Reply& reply);
  void fail(const std::string& message);
  void clear();

private:
  const Document& document_;
  CameraRig& rig_;
  MapFeed feed_;
  MapFeed pinned_;
  const char* pinnedName_ = "";
  std::shared_ptr<const KitMeshes> kitMeshes_;
};

} // namespace snapyard::web
