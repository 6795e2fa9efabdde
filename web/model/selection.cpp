#include "web/model/selection.hpp"

namespace snapyard::web {

void Selection::select(std::uint32_t piece) {
  clear();
  piece_ = piece;
  if (!timeline_.atEnd()) timeline_.goTo(timeline_.stepThatPlaced(piece));
  notices_.announce("Piece " + std::to_string(piece + 1) + ", " + maps_.feed().generated()->map.pieceAt(piece).name);
}

void Selection::highlight(std::vector<std::uint32_t> pieces, std::optional<Tag> tag) {
  clear();
  highlighted_ = std::move(pieces);
  tag_ = std::move(tag);
  if (highlighted_.empty() && !tag_) return;
  const Generated& generated = *maps_.feed().generated();
  Bounds around = tag_ ? Bounds{tag_->place, tag_->place}.grown(2) : Bounds();
  for (const std::uint32_t piece : highlighted_) around.include(generated.boundsOf(generated.map.pieces[piece]));
  timeline_.goTo(SIZE_MAX);
  rig_.lookAt(around.grown(0.1 * glm::length(around.size())));
}

void Selection::clear() {
  piece_.reset();
  highlighted_.clear();
  tag_.reset();
}

} // namespace snapyard::web
