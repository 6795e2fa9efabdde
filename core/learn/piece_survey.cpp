#include "core/learn/piece_survey.hpp"

#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

constexpr std::size_t mostOpenings = 64;
constexpr std::size_t mostOverheadZones = 16;
constexpr std::size_t mostNooks = 2;

Zone zoneRound(const Bounds& bounds) { return {{roundedTo(bounds.center(), 100), roundedTo(bounds.size(), 100)}}; }

int mainRegionOf(const Floors& floors, const Outline& outline) {
  std::vector<int> frames(floors.regions().size());
  std::vector<int> edges(frames.size());
  for (const Opening& opening : outline.openings)
    ++(opening.kind == Opening::Kind::Framed ? frames : edges)[opening.region];
  double largest = 0;
  for (const Floors::Region& region : floors.regions()) largest = std::max(largest, region.area);
  const auto rankOf = [&](int region) {
    // The gaps in a battlement are frames too, but lead to next to no floor.
    const double area = floors.regions()[region].area;
    return std::tuple(area >= 0.15 * largest ? frames[region] : 0, edges[region] > 0, area);
  };
  int best = 0;
  for (int region = 1; region < std::ssize(frames); ++region)
    if (rankOf(region) > rankOf(best)) best = region;
  return best;
}

std::vector<Zone> overheadOf(const Floors& floors, int main, const Bounds& piece) {
  const Bounds& floor = floors.regions()[main].bounds;
  const double above = floor.high.y + walkerStep + 0.1;
  std::vector<Zone> zones;
  if (piece.high.y > above) zones.push_back(zoneAbove(above, piece));
  // Beside stairs, a wall's top may be lower than the top step.
  for (const Floors::Region& region : floors.regions()) {
    if (region.bounds.low.y > above || region.bounds.low.y <= floor.low.y + walkerStep) continue;
    if (region.area < 0.1 || zones.size() == mostOverheadZones) continue;
    const Bounds box = region.bounds.grown(walkerRadius);
    if (std::none_of(floors.spots().begin(), floors.spots().end(), [&](const Floors::Spot& spot) {
          return spot.region == main && box.touches({spot.position, spot.position});
        }))
      zones.push_back(zoneRound(box));
  }
  return zones;
}

/// Each is as far as can be from the openings and from those before it.
std::vector<Vec3> nooksOf(const Floors& floors, int main, const std::vector<Opening>& openings) {
  std::vector<Vec3> avoided;
  avoided.reserve(openings.size() + mostNooks);
  for (const Opening& opening : openings) avoided.push_back(opening.position);
  std::vector<Vec3> nooks;
  while (nooks.size() < mostNooks) {
    std::optional<Vec3> best;
    double furthest = 2.5;
    for (const Floors::Spot& spot : floors.spots()) {
      if (spot.region != main || spot.clearance < nookRadius + 0.3 || spot.clearance > nookRadius + 0.7) continue;
      double nearest = 1e6;
      for (const Vec3& other : avoided) nearest = std::min(nearest, glm::distance(other, spot.position));
      if (nearest <= furthest) continue;
      furthest = nearest;
      best = spot.position;
    }
    if (!best) break;
    avoided.push_back(nooks.emplace_back(roundedTo(*best, 100)));
  }
  return nooks;
}

} // namespace

std::vector<Opening> PieceSurvey::openingsUpTo(Opening::Kind weakest) const {
  std::vector<Opening> kept = openings;
  std::erase_if(kept, [&](const Opening& opening) { return opening.kind > weakest; });
  return kept;
}

double PieceSurvey::framed() const {
  double sum = 0;
  for (const Opening& opening : openings) sum += opening.kind == Opening::Kind::Framed ? opening.width : 0;
  return sum;
}

bool PieceSurvey::isPlatform() const {
  if (openings.empty()) return false;
  const Vec3 size = bounds.size();
  const double breadth = 2 * floor.clearance;
  return floor.area >= 0.2 * size.x * size.z && breadth >= 1.2 &&
         floor.bounds.low.y - bounds.low.y <= 0.6 * std::max(breadth, std::min(size.x, size.z));
}

PieceSurvey surveyPiece(const Piece& piece, Pictures& pictures) {
  const Probe probe(piece);
  PieceSurvey survey{probe.bounds()};
  if (survey.bounds.empty()) return survey;
  const Floors floors(probe.mesh());
  if (floors.regions().empty()) return survey;
  const Outline outline = findOpenings(probe, floors, pictures);
  const int main = mainRegionOf(floors, outline);
  survey.floor = floors.regions()[main];
  survey.unframed = outline.unframed[main];
  for (Opening opening : outline.openings) {
    opening.position = roundedTo(opening.position, 1000);
    if (opening.region == main && survey.openings.size() < mostOpenings) survey.openings.push_back(opening);
  }
  std::stable_sort(survey.openings.begin(), survey.openings.end(),
                   [](const Opening& a, const Opening& b) { return a.heading < b.heading; });
  survey.overhead = overheadOf(floors, main, survey.bounds);
  survey.nooks = nooksOf(floors, main, survey.openings);
  return survey;
}

double riseOf(const std::vector<Opening>& openings) {
  Bounds bounds;
  for (const Opening& opening : openings) bounds.include(opening.position);
  return bounds.empty() ? 0 : bounds.size().y;
}

Zone zoneAbove(double height, const Bounds& piece) {
  Bounds box = piece.grown(0.1);
  box.low.y = std::min(height, piece.high.y);
  return zoneRound(box);
}

} // namespace snapyard::learn
