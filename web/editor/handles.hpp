#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// What is dragged in the editor's view to move, turn and resize the selected part.
class Handles {
public:
  Handles(Ui& ui, PieceEditor& editor) : ui_(ui), editor_(editor) {}

  /// Call before the view takes the pointer.
  void interact(const Pane& pane);
  /// Call once the view is drawn.
  void paint(const Pane& pane) const;

  struct Handle {
    enum class Action : std::uint8_t { Slide, Move, Turn, Stretch, Corner };

    std::string label;
    Action action;
    Vec3 position;
    /// The line that it moves along, or for the others the level plane's normal.
    Vec3 direction;
    /// An axis, or a corner's index.
    int index = 0;
  };

private:
  struct Drag {
    Handle handle;
    Piece before;
    /// Where the pointer took hold.
    Vec3 grip;
  };

  Ui& ui_;
  PieceEditor& editor_;
  std::optional<Drag> drag_;
  std::string lit_;
};

} // namespace snapyard::web
