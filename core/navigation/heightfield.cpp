#include "core/navigation/heightfield.hpp"

#include "core/navigation/column_set.hpp"
#include "core/navigation/too_large.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

constexpr std::size_t mostInTile = 4'000'000;
constexpr std::size_t strokesBeforeCondensing = 2048;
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
  rows_.resize(std::max<std::size_t>(rows_.size(), window.depth()));
  for (Row& row : rows_) {
    row.strokes.clear();
    row.exclusions.clear();
    row.mostStrokes = strokesBeforeCondensing;
  }
  stretches_.clear();
  spans_.clear();
}

void Heightfield::insert(std::uint32_t& lowest, const Span& span) {
  std::uint32_t* link = &lowest;
  while (*link != none && listed_[*link].span.top + headroom_ <= span.bottom) link = &listed_[*link].above;
  const std::uint32_t next = *link;
  if (next == none || span.top + headroom_ <= listed_[next].span.bottom) {
    *link = static_cast<std::uint32_t>(listed_.size());
    listed_.push_back({span, next});
    return;
  }
  Listed& merged = listed_[next];
  absorb(merged.span, span);
  while (merged.above != none && listed_[merged.above].span.bottom < merged.span.top + headroom_) {
    absorb(merged.span, listed_[merged.above].span);
    merged.above = listed_[merged.above].above;
  }
}

void Heightfield::resolve(const Row& row) {
  ColumnSet breaks;
  for (const std::vector<Stroke>* strokes : {&row.strokes, &row.exclusions}) {
    for (const Stroke& stroke : *strokes) {
      breaks.add(stroke.from);
      breaks.add(stroke.to);
    }
  }
  breaks.add(0);
  breaks.add(window_.width());
  // Only the entries of the breaks are written and read.
  std::array<std::uint8_t, ColumnSet::capacity> numberAt;
  std::array<int, ColumnSet::capacity> starts;
  std::array<std::uint32_t, ColumnSet::capacity> lowest;
  int count = 0;
  breaks.forEach([&](int column) {
    numberAt[column] = static_cast<std::uint8_t>(count);
    lowest[count] = none;
    starts[count++] = column;
  });

  listed_.clear();
  for (const auto& [from, to, span] : row.strokes)
    for (int part = numberAt[from]; part < numberAt[to]; ++part) insert(lowest[part], span);
  for (const auto& [from, to, range] : row.exclusions)
    for (int part = numberAt[from]; part < numberAt[to]; ++part)
      for (std::uint32_t at = lowest[part]; at != none; at = listed_[at].above)
        if (Span& span = listed_[at].span; span.floorHigh >= range.bottom && span.floorLow <= range.top)
          span.excluded = true;

  for (int part = 0; part + 1 < count; ++part) {
    const auto first = static_cast<std::uint32_t>(spans_.size());
    for (std::uint32_t at = lowest[part]; at != none; at = listed_[at].above) spans_.push_back(listed_[at].span);
    const auto own = spans_.begin() + first;
    if (part > 0 && std::equal(spans_.begin() + stretches_.back().firstSpan, own, own, spans_.end())) {
      spans_.erase(own, spans_.end());
      stretches_.back().to = starts[part + 1];
    } else {
      stretches_.push_back({starts[part], starts[part + 1], first, static_cast<std::uint32_t>(spans_.size())});
    }
  }
  requireRoomInTile(spans_.size());
}

void Heightfield::condense(Row& row) {
  resolve({std::move(row.strokes)});
  row.strokes = {};
  for (const Stretch& stretch : stretches_)
    for (std::uint32_t span = stretch.firstSpan; span < stretch.endSpan; ++span)
      row.strokes.push_back({stretch.from, stretch.to, spans_[span]});
  requireRoomInTile(spans_.size() * window_.depth() / 2);
  row.mostStrokes = 2 * row.strokes.size() + strokesBeforeCondensing;
  stretches_.clear();
  spans_.clear();
}

void Heightfield::finish() {
  firstStretch_.assign(1, 0);
  for (int row = 0; row < window_.depth(); ++row) {
    resolve(rows_[row]);
    firstStretch_.push_back(static_cast<std::uint32_t>(stretches_.size()));
  }
}

} // namespace snapyard::navigation
