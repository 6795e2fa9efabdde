#include "core/navigation/heightfield.hpp"

#include "core/navigation/too_large.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// A little over 200 floors that each fill the tile and its border.
constexpr std::size_t mostInTile = 4'000'000;
/// Metres. Where floors lie this close, one that is walkable prevails over one that a zone rules out.
constexpr double sameFloor = 0.02;

void absorb(Span& span, const Span& other) {
  span.bottom = std::min(span.bottom, other.bottom);
  span.top = std::max(span.top, other.top);
  if (other.floorHigh == Span::noFloor) return;
  if (other.floorHigh >= span.floorHigh - sameFloor)
    span.excluded = other.excluded && (span.excluded || other.floorHigh > span.floorHigh + sameFloor);
  if (other.floorLow > span.floorHigh + Voxels::tolerance) {
    span.floorLow = other.floorLow;
  } else if (other.floorHigh >= span.floorLow - Voxels::tolerance) {
    span.floorLow = std::min(span.floorLow, other.floorLow);
  }
  span.floorHigh = std::max(span.floorHigh, other.floorHigh);
}

} // namespace

void requireRoomInTile(std::size_t count) {
  if (count > mostInTile) throw TooLarge("Hundreds of floors lie above one another, which is too many for a navmesh.");
}

void Heightfield::reset(const Window& window) {
  window_ = window;
  lowest_.assign(window.area(), Span::none);
  spans_.clear();
}

void Heightfield::insert(int column, const Span& span) {
  std::uint32_t* link = &lowest_[column];
  while (*link != Span::none && spans_[*link].top + headroom_ <= span.bottom) link = &spans_[*link].above;
  const std::uint32_t next = *link;
  if (next == Span::none || span.top + headroom_ <= spans_[next].bottom) {
    requireRoomInTile(spans_.size());
    *link = static_cast<std::uint32_t>(spans_.size());
    spans_.emplace_back(span).above = next;
    return;
  }
  Span& merged = spans_[next];
  absorb(merged, span);
  while (merged.above != Span::none && spans_[merged.above].bottom < merged.top + headroom_) {
    absorb(merged, spans_[merged.above]);
    merged.above = spans_[merged.above].above;
  }
}

void Heightfield::exclude(int column, double low, double high) {
  for (std::uint32_t index = lowest_[column]; index != Span::none; index = spans_[index].above)
    if (spans_[index].floorHigh >= low && spans_[index].floorLow <= high) spans_[index].excluded = true;
}

} // namespace snapyard::navigation
