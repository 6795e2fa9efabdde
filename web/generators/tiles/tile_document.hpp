#pragma once

#include "core/generators/tiles/pins.hpp"
#include "web/base/notices.hpp"
#include "web/model/document.hpp"

namespace snapyard::web {

/// The document's set and pins as values, parsed again only when they change. Each edit is one of the workspace.
class TileDocument {
public:
  TileDocument(Notices& notices, Document& document) : notices_(notices), document_(document) {}

  /// Shared, because an edit replaces them while their controls are being drawn.
  std::shared_ptr<const tiles::TileSet> set();
  std::shared_ptr<const std::vector<tiles::Pin>> pins();

  /// Pins follow a renamed tile or group, and those that no longer name anything go. A notice tells of a refusal.
  void editSet(const std::function<void(tiles::TileSet&)>& change, Document::Gesture gesture = Document::noGesture);
  void setPins(const std::vector<tiles::Pin>& pins, Document::Gesture gesture = Document::noGesture);
  void setRegion(const tiles::Rect& region, Document::Gesture gesture = Document::noGesture);

private:
  Notices& notices_;
  Document& document_;
  std::string setText_;
  std::string pinsText_;
  std::shared_ptr<const tiles::TileSet> set_;
  std::shared_ptr<const std::vector<tiles::Pin>> pins_;
};

} // namespace snapyard::web
