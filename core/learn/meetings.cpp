#include "core/learn/meetings.hpp"

#include "core/geometry/box.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/learn/measures.hpp"
#include "core/learn/roles.hpp"
#include "core/learn/widths.hpp"

namespace snapyard::learn {
namespace {

/// Pieces that were placed by hand may miss each other by this much.
constexpr double sloppiness = 0.35;
constexpr std::size_t mostPlaces = 48;

/// An opening of a placed copy.
struct Mouth {
  std::size_t copy;
  const Opening* opening;
  Vec3 position;
  Vec3 outward;
  bool met = false;
};

class MeetingFinder {
public:
  explicit MeetingFinder(Example& example) : example_(example), pieces_(example.kit.pieces), used_(pieces_.size()) {
    std::vector<Bounds> boxes;
    for (std::size_t copy = 0; copy < example.copies.size(); ++copy) {
      const auto& [kind, place] = example.copies[copy];
      const PieceSurvey& survey = example.surveys[kind];
      boxes.push_back(boundsAfter(survey.bounds, place));
      for (const Opening& opening : survey.openings)
        if (survey.isEnclosed() ? opening.kind == Opening::Kind::Framed : survey.isPlatform())
          mouths_.push_back({copy, &opening, place(opening.position), place.turn(opening.outward())});
    }
    copyTree_ = navigation::BoxTree(boxes);
  }

  Meetings find() {
    findJoins();
    for (const Mouth& mouth : mouths_)
      if (!mouth.met && isStructure(kindOf(mouth.copy))) findCap(mouth);
    addUnmetDoorways();
    addConnectors();
    findProps();
    std::erase_if(meetings_.joins, [&](const auto& join) {
      return !isStructure(kindOf(join.first)) || !isStructure(kindOf(join.second));
    });
    for (const auto& [a, b] : meetings_.joins)
      ++meetings_.counts[{std::min(kindOf(a), kindOf(b)), std::max(kindOf(a), kindOf(b))}];
    for (Piece& piece : pieces_) {
      piece.enabled = !piece.connectors.empty();
      if (!piece.enabled) piece.tags = {"part"};
    }
    return std::move(meetings_);
  }

private:
  std::size_t kindOf(std::size_t copy) const { return example_.copies[copy].kind; }
  bool isStructure(std::size_t kind) const { return !used_[kind].empty() && pieces_[kind].role == Role::Structure; }

  void use(std::size_t kind, const Opening& opening) {
    const auto isSame = [&](const Opening& other) {
      return glm::distance(other.position, opening.position) < sloppiness &&
             glm::dot(other.outward(), opening.outward()) > 0.9;
    };
    if (used_[kind].size() < mostPlaces && std::none_of(used_[kind].begin(), used_[kind].end(), isSame))
      used_[kind].push_back(opening);
  }

  void findJoins() {
    std::vector<Bounds> boxes;
    boxes.reserve(mouths_.size());
    for (const Mouth& mouth : mouths_)
      boxes.push_back(Bounds{mouth.position, mouth.position}.grown(mouth.opening->width / 2 + sloppiness));
    const navigation::BoxTree tree(boxes);
    for (std::size_t first = 0; first < mouths_.size(); ++first)
      for (const std::uint32_t second : tree.touching(boxes[first]))
        if (second > first && mouths_[first].copy != mouths_[second].copy)
          joinIfFacing(mouths_[first], mouths_[second]);
  }

  void joinIfFacing(Mouth& a, Mouth& b) {
    const Vec3 offset = b.position - a.position;
    if (glm::dot(a.outward, b.outward) > -0.99 || std::abs(glm::dot(offset, a.outward)) > sloppiness ||
        std::abs(offset.y) > walkerStep)
      return;
    const double aside = glm::dot(offset, across(a.outward));
    const double from = std::max(-a.opening->width / 2, aside - b.opening->width / 2);
    const double to = std::min(a.opening->width / 2, aside + b.opening->width / 2);
    if (to - from < 0.6) return;
    std::array<double, 2> widths{};
    for (Mouth* mouth : {&a, &b}) {
      Opening opening = *mouth->opening;
      // A doorway is used whole. An open edge is used where the other piece touches it.
      if (opening.kind != Opening::Kind::Framed && opening.width > to - from + 2 * sloppiness) {
        const Vec3 middle = a.position + across(a.outward) * ((from + to) / 2);
        const double shift = glm::dot(middle - mouth->position, across(mouth->outward));
        opening.position = roundedTo(opening.position + across(opening.outward()) * roundedTo(shift, 20), 1000);
        opening.width = to - from;
      }
      use(kindOf(mouth->copy), opening);
      widths[mouth == &a ? 0 : 1] = opening.width;
      mouth->met = true;
    }
    metWidths_.push_back(widths);
    meetings_.joins.emplace_back(a.copy, b.copy);
  }

  void findCap(const Mouth& mouth) {
    const Vec3 point = mouth.position + up * 0.4;
    for (const std::uint32_t copy : copyTree_.touching(Bounds{point, point}.grown(sloppiness))) {
      const auto& [kind, place] = example_.copies[copy];
      const Bounds& bounds = example_.surveys[kind].bounds;
      const Vec3 local = place.toLocal(point);
      const Vec3 along = place.turn.inverse()(across(mouth.outward));
      const double width = mouth.opening->width;
      if (isStructure(kind) || !bounds.grown(sloppiness).touches({local, local})) continue;
      if (glm::dot(bounds.size(), glm::abs(along)) < 0.7 * width ||
          std::abs(glm::dot(local - bounds.center(), along)) > 0.25 * width)
        continue;
      use(kindOf(mouth.copy), *mouth.opening);
      if (!used_[kind].empty()) return;
      Opening back = *mouth.opening;
      back.position = roundedTo(place.toLocal(mouth.position), 1000);
      back.heading = headingOf(place.turn.inverse()(-mouth.outward));
      pieces_[kind].role = Role::Cap;
      return use(kind, back);
    }
  }

  /// One that the example happens to leave open is a doorway all the same, and so is an edge like one that it uses.
  void addUnmetDoorways() {
    for (std::size_t kind = 0; kind < pieces_.size(); ++kind) {
      if (!isStructure(kind)) continue;
      const PieceSurvey& survey = example_.surveys[kind];
      const std::vector<Opening> seen = used_[kind];
      for (const Opening& opening : survey.openings) {
        const auto isAsWide = [&](const Opening& other) {
          return other.kind == opening.kind && std::abs(other.width - opening.width) < 0.05;
        };
        const auto isOnIt = [&](const Opening& other) {
          return other.heading == opening.heading &&
                 glm::distance(other.position, opening.position) < opening.width / 2;
        };
        if (survey.isEnclosed()
                ? opening.kind == Opening::Kind::Framed
                : std::any_of(seen.begin(), seen.end(), isAsWide) && std::none_of(seen.begin(), seen.end(), isOnIt))
          use(kind, opening);
      }
    }
  }

  void addConnectors() {
    std::vector<double> widths;
    for (const std::vector<Opening>& openings : used_)
      for (const Opening& opening : openings) widths.push_back(opening.width);
    const WidthClasses classes(std::move(widths));
    const auto classOf = [&](double width) { return static_cast<std::uint32_t>(classes.classOf(width)); };
    DisjointSets joined(classes.all().size());
    for (const auto& [first, second] : metWidths_) joined.unite(classOf(first), classOf(second));
    std::map<std::uint32_t, int> pins;
    for (std::uint32_t index = 0; index < classes.all().size(); ++index)
      pins.try_emplace(joined.find(index), static_cast<int>(pins.size()) + 1);
    for (std::size_t kind = 0; kind < pieces_.size(); ++kind) {
      Piece& piece = pieces_[kind];
      for (const Opening& opening : used_[kind])
        piece.connectors.push_back({opening.position, opening.heading, pins[joined.find(classOf(opening.width))]});
      if (piece.role == Role::Cap) {
        piece.tags = {"cap"};
        piece.zones = {zoneAbove(piece.connectors[0].position.y + walkerStep, example_.surveys[kind].bounds)};
      } else if (isStructure(kind)) {
        tagByShape(piece, example_.surveys[kind], used_[kind]);
        piece.zones = example_.surveys[kind].overhead;
        reserveHeadroom(piece, example_.surveys[kind]);
        if (piece.connectors.size() > 1 || contains(piece.tags, "room") || !example_.surveys[kind].isEnclosed())
          continue;
        piece.role = Role::Cap;
        piece.tags = {"cap"};
      }
    }
  }

  /// Each kind of prop gets pins of its own, so that it comes back only where it was seen.
  void findProps() {
    std::map<std::size_t, int> pins;
    int placed = 0;
    for (const auto& [kind, place] : example_.copies) {
      if (!used_[kind].empty()) continue;
      const std::optional<std::size_t> host = hostOf(place.position, example_.surveys[kind].bounds);
      if (!host) continue;
      const Transform& room = example_.copies[*host].place;
      const Connector spot{roundedTo(room.toLocal(place.position), 1000),
                           headingOf(room.turn.inverse()(place.turn.forward())),
                           pins.try_emplace(kind, static_cast<int>(pins.size()) + 1).first->second, 0, propPlace};
      std::vector<Connector>& connectors = pieces_[kindOf(*host)].connectors;
      const auto isInTheWay = [&](const Connector& other) {
        return !isDoorway(other) && glm::distance(other.position, spot.position) < 0.5;
      };
      if (connectors.size() < 2 * mostPlaces && std::none_of(connectors.begin(), connectors.end(), isInTheWay))
        connectors.push_back(spot);
      pieces_[kind].role = Role::Prop;
      pieces_[kind].tags = {"prop"};
      pieces_[kind].connectors = {{Vec3(0), 180, spot.pins, 0, propPlace}};
      ++placed;
    }
    std::ptrdiff_t places = 0;
    for (const Example::Copy& copy : example_.copies)
      if (isStructure(copy.kind)) places += std::ssize(pieces_[copy.kind].connectors) - std::ssize(used_[copy.kind]);
    meetings_.propShare = places == 0 ? 0 : std::clamp(roundedTo(placed / static_cast<double>(places), 100), 0.01, 1.0);
  }

  std::optional<std::size_t> hostOf(const Vec3& foot, const Bounds& prop) const {
    for (const std::uint32_t copy : copyTree_.touching(Bounds{foot, foot}.grown(walkerStep))) {
      const auto& [kind, place] = example_.copies[copy];
      const PieceSurvey& survey = example_.surveys[kind];
      const Vec3 local = place.toLocal(foot);
      if (isStructure(kind) && widthInPlan(prop) < 0.7 * widthInPlan(survey.bounds) &&
          survey.floor.bounds.grown(0.3).touches({local, local}))
        return copy;
    }
    return std::nullopt;
  }

  Example& example_;
  std::vector<Piece>& pieces_;
  std::vector<Mouth> mouths_;
  navigation::BoxTree copyTree_;
  /// For each kind, the places where it is to have a connector.
  std::vector<std::vector<Opening>> used_;
  std::vector<std::array<double, 2>> metWidths_;
  Meetings meetings_;
};

} // namespace

Meetings findMeetings(Example& example) { return MeetingFinder(example).find(); }

} // namespace snapyard::learn
