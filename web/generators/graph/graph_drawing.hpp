#pragma once

#include "web/generators/graph/editor.hpp"

namespace snapyard::web {

/// An editor whose canvas has rooms as circles and doors as lines, with the mission drawn over them.
class GraphDrawing : public Editor {
public:
  using Editor::Editor;

  void drawCanvas(ImVec2 size) final;

protected:
  virtual bool picksEdges() const = 0;
  virtual bool erases() const { return false; }
  /// Does what the tool does to what is under the pointer, and ends the canvas.
  virtual void act(const graph::Node* node, const graph::Edge* edge) = 0;

  const std::vector<graph::Node>& nodes() const { return draft_.design().nodes; }
  static Vec2 placeOf(const graph::Node& node) { return node.at.value_or(Vec2(0)); }

private:
  bool isShown(const graph::Node& node) const { return draft_.floor.value_or(node.floor) == node.floor; }
  const graph::Node* nodeUnderPointer() const;
  const graph::Edge* edgeUnderPointer() const;
  /// Null for an edge that names a room which is not there.
  std::pair<const graph::Node*, const graph::Node*> endsOf(const graph::Edge& edge) const;
  void drawEdges(const graph::Level* level, const graph::Edge* picked) const;
  void drawBarrier(const graph::Edge& edge, const Vec2& from, const Vec2& to) const;
  void drawBadge(ImVec2 center, const std::string& words, Rgb color) const;
  void drawStuckWalk(const graph::Level& level) const;
  Rgb fillOf(const graph::Node& node) const;
  void drawNode(const graph::Node& node, bool hovered, bool culprit) const;

  float radius_ = 0;
};

} // namespace snapyard::web
