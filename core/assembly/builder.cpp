#include "core/assembly/builder.hpp"

#include "core/assembly/walking.hpp"

namespace snapyard {

void Builder::placeFirst(const Placement& placement) {
  map.place(placement);
  bag.notePlaced(placement.kind);
}

void Builder::add(const Placement& placement, const Attachment& attachment) {
  map.snap(static_cast<int>(attachment.on.piece), placement,
           {static_cast<std::uint16_t>(attachment.on.connector), static_cast<std::uint16_t>(attachment.by)});
  bag.notePlaced(placement.kind);
}

void Builder::undoTo(int size) {
  for (; map.size() > size; map.removeTip()) bag.noteRemoved(map.map().pieces.back().kind);
  noteUndone();
}

bool Builder::fitAt(const Socket& socket, std::uint32_t kind, const std::function<bool()>& isSound) {
  constexpr int workPerPassageTest = 32;
  const Piece& piece = map.map().kit->pieces[kind];
  const bool isProp = piece.role == Role::Prop;
  const auto count = static_cast<std::uint32_t>(piece.connectors.size());
  const std::uint32_t first = count > 1 ? random.below(count) : 0;
  for (std::uint32_t turn = 0; turn < count; ++turn, ++work) {
    const Attachment attachment{socket, (first + turn) % count};
    if (!mayFit(*rules, piece, piece.connectors[attachment.by], map.connectorAt(socket))) continue;
    const Placement placement = map.attached(kind, attachment, placing.gap);
    if (!placing.hasRoom(map, placement, attachment)) continue;
    if (isProp && keepsPassages && blocksWalker(piece)) {
      passageWork += workPerPassageTest;
      if (cutsPassage(map, placement, socket.piece)) continue;
    }
    add(placement, attachment);
    if (isProp || (isSound ? isSound() : accepts(map.tip()))) {
      noteFitted();
      return true;
    }
    undoTo(map.tip());
  }
  return false;
}

bool Builder::fitOneOf(const Socket& socket, const Kinds& kinds) {
  bag.refillOnce(kinds);
  while (const auto kind = bag.draw(random))
    if (fitAt(socket, *kind)) return true;
  return false;
}

} // namespace snapyard
