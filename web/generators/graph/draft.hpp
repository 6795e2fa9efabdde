#pragma once

#include "core/generators/graph/options.hpp"
#include "web/base/notices.hpp"
#include "web/model/document.hpp"

namespace snapyard::web {

/// The document's design in the form that the editors work on, and what they have selected in it.
class Draft {
public:
  /// Larger graphs are generated and shown, but not drawn in the editors.
  static constexpr std::size_t mostRoomsDrawn = 500;

  Draft(Notices& notices, Document& document) : notices_(notices), document_(document) {}

  /// Reads the design again if the document has changed.
  void follow();
  /// Every node has an `at`, unless there are too many to draw.
  const graph::Design& design() const { return design_; }
  const graph::Options& options() const { return graph::optionsOf(document_.recipe().input.settings); }
  bool isDrawable() const { return design_.nodes.size() <= mostRoomsDrawn; }
  /// Changes whenever the document's block does.
  int version() const { return version_; }
  /// Makes it the document's. If it is not allowed, a notice says why.
  void commit(const graph::Design& next, Document::Gesture gesture = Document::noGesture);

  /// The node's index.
  std::optional<std::size_t> find(const std::string& id) const;

  /// For each node, as `graph::openingOrderOf` has it. Empty if no edge is a barrier.
  const std::vector<int>& openingOrder() const { return openingOrder_; }
  /// Keys are numbered as in the map: by the rooms that have them, and then by the locks.
  std::size_t kindOfKey(const std::string& name) const {
    return static_cast<std::size_t>(std::find(keyNames_.begin(), keyNames_.end(), name) - keyNames_.begin());
  }

  /// Nodes' ids, or empty. The editors set `hovered` anew in each frame.
  std::string selected;
  std::string hovered;
  /// The one floor that is shown, with those below it in 3D.
  std::optional<int> floor;

private:
  void followMission();

  Notices& notices_;
  Document& document_;
  std::optional<Settings> settings_;
  graph::Design design_;
  std::map<std::string, std::size_t> index_;
  std::vector<int> openingOrder_;
  Names keyNames_;
  int version_ = 0;
};

/// One room, with that kit or else the standard blocks.
Recipe newGraph(std::shared_ptr<const Kit> kit);

/// Gives its id.
std::string addRoom(graph::Design& design, const Vec2& at, int floor);
void removeRoom(graph::Design& design, const std::string& id);
bool areJoined(const graph::Design& design, const std::string& a, const std::string& b);
void unjoin(graph::Design& design, const std::string& a, const std::string& b);

/// Rooms that name the block follow it. One that is left with no block may have any.
void renameBlock(graph::Design& design, std::size_t block, const std::string& name);
void removeBlock(graph::Design& design, std::size_t block);
/// Gives the block an outline with one corner moved, added or removed. Its doors stay with their walls where they can.
void reshape(graph::Block& block, const Polygon& outline);

} // namespace snapyard::web
