#include "core/learn/openings.hpp"

#include "core/learn/floor_edges.hpp"
#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

/// Just too high to step on.
constexpr double knee = walkerStep + 0.05;
constexpr double torso = walkerHeight - knee - 0.01;
/// A frame is measured from the knee up to a handrail.
constexpr double jamb = 0.45;
constexpr double narrowest = 0.6;
/// A frame is looked for this far behind the floor's edge, and this far before it.
constexpr double deepestFrame = 1.15;
constexpr double furthestFrame = 0.45;
constexpr double justInside = 0.03;

class OpeningFinder {
public:
  OpeningFinder(const Probe& probe, const Floors& floors, Pictures& pictures)
      : probe_(probe), floors_(floors), pictures_(pictures), span_(glm::length(probe.bounds().size()) + 1) {
    outline_.unframed.resize(floors.regions().size());
  }

  Outline find() {
    const std::vector<FloorEdge> edges = findFloorEdges(probe_);
    for (const FloorEdge& edge : edges) findFrames(edge);
    for (const FloorEdge& edge : edges) findUnframed(edge);
    for (Opening& opening : outline_.openings) opening.position.y = levelOf(opening);
    return std::move(outline_);
  }

private:
  /// Points along the edge, from its middle outwards.
  static std::vector<Vec3> pointsOn(const FloorEdge& edge) {
    const double spacing = spacingOn(edge);
    const Vec3 step = across(edge.outward) * spacing;
    std::vector<Vec3> points{edge.middle};
    for (int count = 1; count * spacing <= edge.length / 2 - walkerRadius; ++count)
      points.insert(points.end(), {edge.middle + step * double(count), edge.middle - step * double(count)});
    return points;
  }
  static double spacingOn(const FloorEdge& edge) { return std::max(0.25, edge.length / 400); }

  bool isTaken(const Vec3& point, const Vec3& outward) const {
    return std::any_of(outline_.openings.begin(), outline_.openings.end(), [&](const Opening& opening) {
      const Vec3 offset = point - opening.position;
      return glm::dot(opening.outward(), outward) > 0.7 && std::abs(offset.y) < walkerHeight &&
             std::abs(glm::dot(offset, opening.outward())) < deepestFrame &&
             std::abs(glm::dot(offset, across(opening.outward()))) < opening.width / 2 + walkerRadius;
    });
  }

  /// The region that the walker comes into from this point of an edge. From a sill or a parapet it comes into none.
  int regionBehind(const Vec3& point, const Vec3& outward) const {
    Vec3 foot = point;
    for (int stride = 0; stride < 6; ++stride) {
      foot -= outward * (stride == 0 ? justInside : 0.2);
      if (const auto top = probe_.floorNear(foot, walkerStep + 0.01)) foot.y = top->point.y;
      if (const int region = floors_.regionAt(foot, walkerStep); region != Floors::none) return region;
    }
    return Floors::none;
  }

  /// How far the walker gets in, up to `most`. Stairs may begin at once, so it follows the floor.
  double depthAt(const Vec3& point, const Vec3& outward, double most) const {
    constexpr double stride = 0.24;
    Vec3 foot = point;
    for (int count = 0; count * stride - furthestFrame < most; ++count) {
      const double depth = count * stride - furthestFrame;
      if (const auto hit = probe_.sweep(foot - outward * depth + up * knee, torso, -outward, stride))
        return depth + *hit;
      if (const auto top = probe_.floorNear(foot - outward * (depth + stride), knee)) foot.y = top->point.y;
    }
    return most;
  }

  /// Whether nothing of the piece lies ahead. A lower storey may stick out a little.
  bool leadsOutside(const Vec3& point, const Vec3& outward) const {
    if (probe_.sweep(point + up * knee, torso, outward, span_)) return false;
    const Bounds reach = probe_.bounds().grown(0.01);
    for (double ahead = 0.08;; ahead += std::max(0.2, ahead / 4)) {
      const Vec3 at = point + outward * ahead;
      if (!reach.touches({at, at})) return true;
      const double drop = ahead < 1.5 ? 2.2 : span_;
      // A ledge of the foundations is no floor.
      const auto top = probe_.topNear(at - up * (drop / 2 - 0.25), drop / 2 + 0.25);
      if (top && (ahead > 0.5 || top->point.y > point.y - 0.15)) return false;
    }
  }

  /// How far the nearest jamb is from a point that lies `depth` behind an edge, of which `rest` remains that way.
  std::optional<double> jambBeside(const Vec3& from, double depth, const Vec3& way, double rest,
                                   const Vec3& outward) const {
    const auto hit = probe_.sweep(from, jamb, way, rest + furthestFrame);
    // A wall may be a mere sheet, which shows no edge from the side, so it is looked for from outside too.
    const auto isWalled = [&](double distance) {
      return probe_
          .sweep(from + way * distance + outward * (depth + furthestFrame), jamb, -outward,
                 furthestFrame + std::max(depth, 0.0) + 0.04)
          .has_value();
    };
    const double end = std::min(hit.value_or(rest), rest) - 0.1;
    const double stride = std::max(0.3, end / 16);
    double open = 0;
    while (open < end && !isWalled(std::min(open + stride, end))) open += stride;
    if (open >= end) return hit;
    double walled = std::min(open + stride, end);
    while (walled - open > 0.0005) (isWalled((open + walled) / 2) ? walled : open) = (open + walled) / 2;
    return open;
  }

  /// The nearest pair of jambs to the edge, to both sides of a point on it.
  std::optional<Opening> frameAround(const Vec3& point, const FloorEdge& edge) const {
    const Vec3 outward = edge.outward;
    const Vec3 along = across(outward);
    const double offset = glm::dot(point - edge.middle, along);
    const double free = depthAt(point, outward, deepestFrame);
    std::vector<double> depths;
    for (int count = 0; justInside + count * 0.08 < free; ++count) depths.push_back(justInside + count * 0.08);
    if (!depths.empty()) depths.insert(depths.end(), {-justInside, -0.15, -0.3});
    for (const double depth : depths) {
      Vec3 from = point - outward * depth;
      from.y = probe_.floorNear(from, walkerStep).value_or(Probe::Top{from}).point.y + knee;
      const auto right = jambBeside(from, depth, along, edge.length / 2 - offset, outward);
      const auto left = right ? jambBeside(from, depth, -along, edge.length / 2 + offset, outward) : std::nullopt;
      if (!right || !left || *left + *right < narrowest) continue;
      Opening opening{Opening::Kind::Framed, point + along * ((*right - *left) / 2), edge.heading, *left + *right};
      opening.height = span_;
      for (const double side : {*right + justInside, -*left - justInside}) {
        const auto top = probe_.topNear(from + along * side + up * 3.0, 3.05);
        opening.height = std::min(opening.height, top ? top->point.y - point.y : 2.5);
        if (top) opening.color = packColor(probe_.colorOf(*top, pictures_) / 255.0);
      }
      return opening;
    }
    return std::nullopt;
  }

  std::optional<Vec3> floorAt(const Vec3& point, const Vec3& outward) const {
    const auto top = probe_.topNear(point - outward * 0.005, walkerStep);
    return top ? std::optional(Vec3(point.x, top->point.y, point.z)) : std::nullopt;
  }

  void findFrames(const FloorEdge& edge) {
    const Vec3 outward = edge.outward;
    for (const Vec3& point : pointsOn(edge)) {
      if (regionBehind(point, outward) == Floors::none || isTaken(point, outward)) continue;
      std::optional<Opening> opening = frameAround(floorAt(point, outward).value_or(point), edge);
      // The point may have been on a skirting, so the frame is measured again from its middle.
      const auto middle = opening ? floorAt(opening->position, outward) : std::nullopt;
      opening = middle ? frameAround(*middle, edge) : std::nullopt;
      if (!opening || isTaken(opening->position, outward) || !leadsOutside(opening->position, outward)) continue;
      if (depthAt(opening->position, outward, 0.7) < 0.7) continue;
      opening->region = regionBehind(opening->position, outward);
      opening->position = centred(opening->position, edge);
      if (opening->region != Floors::none) outline_.openings.push_back(*opening);
    }
  }

  /// Jambs are seldom quite alike, and a doorway that is a little off its grid keeps loops from closing.
  Vec3 centred(const Vec3& point, const FloorEdge& edge) const {
    const Vec3 along = across(edge.outward);
    const double at = glm::dot(point, along);
    const std::array<std::pair<double, double>, 3> marks{{{glm::dot(edge.middle, along), 0.12},
                                                          {glm::dot(probe_.bounds().center(), along), 0.06},
                                                          {roundedTo(at, 2), 0.06}}};
    for (const auto& [mark, reach] : marks) {
      if (std::abs(mark - at) > reach) continue;
      const double tidy = roundedTo(mark, 2);
      return point + along * ((std::abs(tidy - mark) < 0.02 && std::abs(along.x * along.z) < 1e-9 ? tidy : mark) - at);
    }
    return point;
  }

  void findUnframed(const FloorEdge& edge) {
    const Vec3 outward = edge.outward;
    const std::vector<Vec3> points = pointsOn(edge);
    std::size_t open = 0;
    int middle = Floors::none;
    for (const Vec3& point : points) {
      const int region = regionBehind(point, outward);
      if (region == Floors::none || isTaken(point, outward) || isRim(point, outward)) continue;
      if (depthAt(point, outward, deepestFrame) < deepestFrame || !leadsOutside(point, outward)) continue;
      outline_.unframed[region] += spacingOn(edge);
      if (open++ == 0) middle = region;
    }
    const auto floor = floorAt(edge.middle, outward);
    if (floor && open * 10 >= points.size() * 7 && edge.length >= 0.8 && !isTaken(edge.middle, outward))
      outline_.openings.push_back(
          {isMarked(edge) ? Opening::Kind::Marked : Opening::Kind::Bare, *floor, edge.heading, edge.length, 0, middle});
  }

  /// The top of a barrier, though a kerb may let the walker climb it.
  bool isRim(const Vec3& point, const Vec3& outward) const {
    const auto near = probe_.topNear(point - outward * 1.2 - up * 0.75, 0.75);
    const auto far = probe_.topNear(point - outward * 2.0 - up * 0.75, 0.75);
    return near && far && point.y - near->point.y > 0.35 &&
           std::abs(near->point.y - far->point.y) < 0.4 * (point.y - near->point.y);
  }

  bool isMarked(const FloorEdge& edge) const {
    const auto topAt = [&](double share) {
      return probe_.topNear(edge.middle + across(edge.outward) * (share * edge.length) - edge.outward * 0.1,
                            walkerStep);
    };
    const auto match = [&](double first, double second) {
      const auto a = topAt(first);
      const auto b = topAt(second);
      return a && b && std::abs(a->point.y - b->point.y) < 0.04 &&
             areAlike(probe_.colorOf(*a, pictures_), probe_.colorOf(*b, pictures_));
    };
    // Off the very middle, where a line may be painted.
    return match(-0.09, 0.09) &&
           ((match(-0.47, 0.47) && !match(0.47, 0.09)) || (match(-0.4, 0.4) && !match(0.4, 0.09)));
  }

  /// The height at which the next piece's floor belongs: above a bevel, and at the foot of a first step.
  double levelOf(const Opening& opening) const {
    const auto heightAt = [&](double depth) {
      const Vec3 point = opening.position - opening.outward() * depth;
      return probe_.topNear(point, walkerStep + depth / 2).value_or(Probe::Top{point}).point.y;
    };
    const double edge = heightAt(0.0002);
    const double near = heightAt(0.12);
    if (std::abs(heightAt(0.2) - near) > 0.002) return edge;
    if (near - edge > 0.002 && near - edge < 0.12) return near;
    for (const double depth : {0.3, 0.45, 0.6}) {
      const double riser = heightAt(depth) - near;
      if (riser < 0.08) continue;
      const bool goesOn = heightAt(depth + 0.6) - near > 1.5 * riser;
      return goesOn && edge - riser > probe_.bounds().low.y - 0.02 ? edge - riser : edge;
    }
    return edge;
  }

  const Probe& probe_;
  const Floors& floors_;
  Pictures& pictures_;
  /// Longer than any line through the piece.
  double span_;
  Outline outline_;
};

} // namespace

Outline findOpenings(const Probe& probe, const Floors& floors, Pictures& pictures) {
  return OpeningFinder(probe, floors, pictures).find();
}

} // namespace snapyard::learn
