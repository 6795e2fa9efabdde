#pragma once

#include "core/generators/tiles/catalogue.hpp"
#include "web/base/notices.hpp"
#include "web/model/document.hpp"

namespace snapyard::web {

/// The tile world that the document holds, and the edits that its controls make. A notice tells of a refusal, and of
/// pins that had to go or to change.
class TileDocument {
public:
  TileDocument(Notices& notices, Document& document) : notices_(notices), document_(document) {}

  const tiles::Options& options() const { return tiles::Options::of(document_.recipe().input.settings); }
  /// Shared, because an edit replaces them while their controls are being drawn.
  std::shared_ptr<const tiles::TileSet> set() const { return {options().set.shared(), &options().set->content}; }
  std::shared_ptr<const std::vector<tiles::Pin>> pins() const { return options().pins.shared(); }
  /// Without the tiles that the subset or the kit leaves out.
  std::shared_ptr<const tiles::TileSet> tilesInUse();

  void editSet(const std::function<void(tiles::TileSet&)>& change, Document::Gesture gesture = Document::noGesture);
  void setSubset(const std::string& subset);
  void setPins(const std::vector<tiles::Pin>& pins, Document::Gesture gesture = Document::noGesture);
  void setRegion(const tiles::Rect& region, Document::Gesture gesture = Document::noGesture);
  void setPath(std::optional<std::pair<tiles::Cell, tiles::Cell>> ends);

private:
  /// `change` gives what to tell the visitor, if anything.
  void edit(const std::function<std::string(GeneratorInput&)>& change, Document::Gesture gesture);

  Notices& notices_;
  Document& document_;
  std::shared_ptr<const tiles::TileSet> inUse_;
  tiles::TileChoice inUseFor_;
};

} // namespace snapyard::web
