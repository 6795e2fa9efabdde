#pragma once

#include "core/generators/tiles/pins.hpp"
#include "web/model/workspace.hpp"

namespace snapyard::web {

/// The document's set and pins as values, parsed again only when they change. Each edit is one of the workspace.
class TileDocument {
public:
  /// Shared, because an edit replaces them while their controls are being drawn.
  std::shared_ptr<const tiles::TileSet> set(const Workspace& workspace);
  std::shared_ptr<const std::vector<tiles::Pin>> pins(const Workspace& workspace);

  /// Pins follow a renamed tile or group, and those that no longer name anything go. A notice tells of a refusal.
  void editSet(Workspace& workspace, const std::function<void(tiles::TileSet&)>& change,
               Document::Gesture gesture = Document::noGesture);
  static void setPins(Workspace& workspace, const std::vector<tiles::Pin>& pins,
                      Document::Gesture gesture = Document::noGesture);
  static void setRegion(Workspace& workspace, const tiles::Rect& region,
                        Document::Gesture gesture = Document::noGesture);

private:
  std::string setText_;
  std::string pinsText_;
  std::shared_ptr<const tiles::TileSet> set_;
  std::shared_ptr<const std::vector<tiles::Pin>> pins_;
};

} // namespace snapyard::web
