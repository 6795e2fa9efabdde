#include "core/learn/roles.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/learn/caps.hpp"
#include "core/learn/measures.hpp"

#include <set>

namespace snapyard::learn {
namespace {

constexpr std::uint8_t red = 1;

std::vector<Connector> doorwaysOf(const Piece& piece) {
  std::vector<Connector> doorways = piece.connectors;
  std::erase_if(doorways, [](const Connector& connector) { return !isDoorway(connector); });
  return doorways;
}

bool isWalkedThrough(const Piece& piece) {
  return piece.enabled && piece.role == Role::Structure && !doorwaysOf(piece).empty();
}

bool isRoom(const Piece& piece) { return contains(piece.tags, "room"); }

bool isStraight(const std::vector<Connector>& doorways) {
  return doorways.size() == 2 && std::abs(wrapDegrees(doorways[0].heading - doorways[1].heading) - 180) < 1;
}

/// Pieces of one sort share a weight, so that a kit with many variants of one is not ruled by them.
std::pair<std::string, double> sortOf(const Piece& piece) {
  const std::vector<Connector> doorways = doorwaysOf(piece);
  if (isRoom(piece)) return doorways.size() == 1 ? std::pair("last room", 1.5) : std::pair("room", 6.0);
  if (contains(piece.tags, "stairs")) return {"stairs", 0.5};
  if (doorways.front().pins != doorways.back().pins) return {"reducer", 0.7};
  if (doorways.size() != 2) return doorways.size() == 1 ? std::pair("end", 0.3) : std::pair("fork", 1.2);
  return isStraight(doorways) ? std::pair("straight", 3.0) : std::pair("bend", 2.0);
}

class RoleAssigner {
public:
  RoleAssigner(Kit& kit, const std::vector<PieceSurvey>& surveys, const Doorways& doorways, Review& review)
      : kit_(kit), surveys_(surveys), doorways_(doorways), review_(review) {}

  void assign() {
    std::vector<double> heights;
    for (std::size_t index = 0; index < surveys_.size(); ++index) {
      Piece& piece = kit_.pieces[index];
      if (piece.connectors.empty()) {
        piece.enabled = false;
        parts_.push_back(index);
      } else if (piece.role == Role::Structure) {
        tagByShape(piece, surveys_[index], doorways_.ofPiece[index]);
        if (piece.zones.empty()) piece.zones = surveys_[index].overhead;
        reserveHeadroom(piece, surveys_[index]);
        if (isRoom(piece)) heights.push_back(surveys_[index].bounds.high.y - surveys_[index].floor.bounds.low.y);
      }
    }
    if (isTrack(kit_)) {
      chooseStartingLine();
    } else {
      if (doorways_.evidence != Opening::Kind::Bare)
        for (const DoorwaySize& size : doorways_.sizes) findCaps(size);
      findProps(medianOf(heights));
      chooseStarters();
    }
    weigh();
    keepRoomsApart();
    for (const std::size_t index : parts_) remarkOnPart(index);
  }

private:
  void findCaps(const DoorwaySize& size) {
    const auto fits = [&](const Piece& piece) {
      const std::vector<Connector> doorways = doorwaysOf(piece);
      return doorways.size() == 1 && doorways[0].pins == size.pins;
    };
    bool closed = false;
    Names names;
    for (Piece& piece : kit_.pieces) {
      names.push_back(piece.name);
      if (!fits(piece) || isRoom(piece) || piece.role == Role::Prop) continue;
      piece.role = Role::Cap;
      piece.tags = {"cap"};
      closed = true;
    }
    std::optional<Wall> best;
    std::size_t chosen = 0;
    for (const std::size_t index : parts_) {
      const auto wall =
          surveys_[index].bounds.empty() ? std::nullopt : asWallFor(size, kit_.pieces[index], surveys_[index].bounds);
      if (!wall || (best && wall->bulk >= best->bulk)) continue;
      best = wall;
      chosen = index;
    }
    if (best) {
      Piece& piece = take(chosen, Role::Cap, best->connector);
      piece.zones = {zoneAbove(best->connector.position.y - size.lift + walkerStep, surveys_[chosen].bounds)};
      review_.push_back({"It is a wall that fits the doorways of " + metres(size.largest.width) +
                             ", so it closes those that are left over.",
                         true, piece.name});
    } else if (!closed) {
      const Piece& cap = kit_.pieces.emplace_back(plainCapFor(size, names));
      review_.push_back(
          {"No piece closes a doorway of " + metres(size.largest.width) + ", so this one was made.", true, cap.name});
    }
  }

  Piece& take(std::size_t part, Role role, const Connector& connector) {
    std::erase(parts_, part);
    Piece& piece = kit_.pieces[part];
    piece.enabled = true;
    piece.role = role;
    piece.tags = {std::string(roleNames[static_cast<std::size_t>(role)])};
    piece.connectors = {connector};
    return piece;
  }

  /// What is as high as the rooms is a pillar or some such part of them.
  void findProps(double roomHeight) {
    const auto hasNooks = [&](std::size_t index) {
      return isRoom(kit_.pieces[index]) && !surveys_[index].nooks.empty();
    };
    std::vector<std::size_t> rooms;
    for (std::size_t index = 0; index < surveys_.size(); ++index)
      if (hasNooks(index)) rooms.push_back(index);
    std::vector<std::size_t> props = parts_;
    std::erase_if(props, [&](std::size_t index) {
      const Bounds& bounds = surveys_[index].bounds;
      return !looksLikeProp(bounds) || bounds.size().y > std::max(0.9 * roomHeight, 2.0);
    });
    if (rooms.empty() || props.empty()) return;
    for (const std::size_t index : props) {
      const Bounds& bounds = surveys_[index].bounds;
      const Vec3 foot = roundedTo({bounds.center().x, bounds.low.y, bounds.center().z}, 1000);
      take(index, Role::Prop, {.position = foot, .heading = 180, .reserved = propPlace});
    }
    for (const std::size_t index : rooms) {
      for (const Vec3& nook : surveys_[index].nooks) {
        const double heading = roundedTo(headingOf(surveys_[index].floor.bounds.center() - nook) / 45, 1) * 45;
        kit_.pieces[index].connectors.push_back(
            {.position = nook, .heading = wrapDegrees(heading), .reserved = propPlace});
      }
    }
  }

  /// A map starts among the most pieces that can reach each other, and in a room if there is one.
  void chooseStarters() {
    DisjointSets families(kit_.pieces.size());
    std::map<int, std::uint32_t> firstWithPins;
    std::vector<std::uint32_t> structure;
    for (std::uint32_t index = 0; index < kit_.pieces.size(); ++index) {
      if (!isWalkedThrough(kit_.pieces[index])) continue;
      structure.push_back(index);
      for (const Connector& doorway : doorwaysOf(kit_.pieces[index])) {
        const int pins = doorways_.evidence == Opening::Kind::Bare ? 0 : doorway.pins;
        families.unite(firstWithPins.try_emplace(pins, index).first->second, index);
      }
    }
    std::vector<int> members(kit_.pieces.size());
    for (const std::uint32_t index : structure) ++members[families.find(index)];
    const auto largest = static_cast<std::uint32_t>(std::max_element(members.begin(), members.end()) - members.begin());
    std::vector<Piece*> rooms;
    std::vector<Piece*> others;
    for (const std::uint32_t index : structure) {
      Piece& piece = kit_.pieces[index];
      if (families.find(index) != largest) {
        review_.push_back({"No piece leads from its doorways to those of the rest of the kit, so maps do not have it.",
                           true, piece.name});
      } else if (doorwaysOf(piece).size() > 1) {
        (isRoom(piece) ? rooms : others).push_back(&piece);
      }
    }
    if (std::any_of(kit_.pieces.begin(), kit_.pieces.end(),
                    [](const Piece& piece) { return piece.starter != Starter::No; }))
      return;
    for (Piece* piece : rooms.empty() ? others : rooms) piece->starter = Starter::Yes;
  }

  /// A straight that stands out above the others, as with a gantry, comes once.
  void chooseStartingLine() {
    std::vector<std::pair<double, std::size_t>> straights;
    for (std::size_t index = 0; index < surveys_.size(); ++index)
      if (isStraight(doorwaysOf(kit_.pieces[index]))) straights.emplace_back(surveys_[index].bounds.size().y, index);
    std::sort(straights.rbegin(), straights.rend());
    if (straights.size() > 1 && straights[0].first > 2 * straights[1].first)
      kit_.pieces[straights[0].second].starter = Starter::Only;
  }

  void weigh() {
    std::map<std::pair<int, std::string>, int> counts;
    std::set<int> roomPins;
    for (const Piece& piece : kit_.pieces) {
      if (!isWalkedThrough(piece) || piece.starter == Starter::Only) continue;
      ++counts[{doorwaysOf(piece).front().pins, sortOf(piece).first}];
      if (isRoom(piece))
        for (const Connector& doorway : doorwaysOf(piece)) roomPins.insert(doorway.pins);
    }
    for (Piece& piece : kit_.pieces) {
      if (!isWalkedThrough(piece) || piece.starter == Starter::Only || piece.weight != 1) continue;
      const std::vector<Connector> doorways = doorwaysOf(piece);
      const auto [sort, weight] = sortOf(piece);
      // Corridors that fit no room should soon lead back to those that do.
      const bool meetsRooms =
          roomPins.empty() || roomPins.contains(doorways.front().pins) || roomPins.contains(doorways.back().pins);
      piece.weight =
          std::max(0.01, roundedTo(weight * (meetsRooms ? 1 : 0.3) / counts[{doorways.front().pins, sort}], 100));
    }
  }

  /// Rooms get red connectors wherever there is a corridor to put between them.
  void keepRoomsApart() {
    std::set<int> corridorPins;
    for (const Piece& piece : kit_.pieces) {
      const std::vector<Connector> doorways = doorwaysOf(piece);
      if (contains(piece.tags, "corridor") && doorways.size() > 1 && doorways.front().pins == doorways.back().pins)
        corridorPins.insert(doorways.front().pins);
    }
    for (std::size_t index = 0; index < surveys_.size() && !doorways_.hadConnectors; ++index)
      for (Connector& connector : kit_.pieces[index].connectors)
        if (isRoom(kit_.pieces[index]) && isDoorway(connector) && corridorPins.contains(connector.pins))
          connector.color = red;
  }

  void remarkOnPart(std::size_t index) {
    Piece& piece = kit_.pieces[index];
    const PieceSurvey& survey = surveys_[index];
    piece.tags = {"part"};
    // A wall or a plain slab is plainly a part. Something with floor and walls may not be.
    const bool isWalled = survey.floor.area > 4 && survey.floor.bounds.low.y < survey.bounds.center().y &&
                          survey.unframed < 1.5 * widthInPlan(survey.bounds) && survey.floor.clearance > 0.7;
    if (isWalled)
      review_.push_back(
          {"It has a floor, but no doorway like those of the other pieces, so it is switched off.", true, piece.name});
  }

  Kit& kit_;
  const std::vector<PieceSurvey>& surveys_;
  const Doorways& doorways_;
  Review& review_;
  std::vector<std::size_t> parts_;
};

} // namespace

void tagByShape(Piece& piece, const PieceSurvey& survey, const std::vector<Opening>& openings) {
  if (!piece.tags.empty()) return;
  double widest = 0;
  for (const Opening& opening : openings) widest = std::max(widest, opening.width);
  const Vec3 floor = survey.floor.bounds.size();
  const bool isWide = std::min(floor.x, floor.z) + 2 * walkerRadius >= 1.9 * widest &&
                      survey.floor.area >= 0.45 * floor.x * floor.z && 2 * survey.floor.clearance >= 1.3 * widest;
  piece.tags = {isWide ? "room" : "corridor"};
  if (!isWide && riseOf(openings) > walkerStep) piece.tags.emplace_back("stairs");
}

void reserveHeadroom(Piece& piece, const PieceSurvey& survey) {
  const Bounds& floor = survey.floor.bounds;
  if (!piece.colliders.empty() || floor.empty()) return;
  std::vector<Box> boxes = collidersOf(piece);
  bool raised = false;
  for (Box& box : boxes) {
    const double top = box.center.y + box.size.y / 2;
    const double rise = std::min(top, floor.high.y) + walkerHeight + 0.1 - top;
    if (top < floor.low.y - walkerStep || rise <= 0) continue;
    box.center.y += rise / 2;
    box.size.y += rise;
    raised = true;
  }
  if (raised) piece.colliders = std::move(boxes);
}

bool isTrack(const Kit& kit) {
  bool bends = false;
  for (const Piece& piece : kit.pieces) {
    if (!isWalkedThrough(piece)) continue;
    const std::vector<Connector> doorways = doorwaysOf(piece);
    if (doorways.size() != 2 || isRoom(piece)) return false;
    bends = bends || !isStraight(doorways);
  }
  return bends;
}

bool looksLikeProp(const Bounds& bounds) {
  if (bounds.empty()) return false;
  const Vec3 size = bounds.size();
  const double width = widthInPlan(bounds);
  // Parts have their origin on an edge or a corner, by which they are put together.
  const bool isCentred = std::abs(bounds.center().x) <= 0.3 * size.x && std::abs(bounds.center().z) <= 0.3 * size.z;
  return isCentred && width <= 2 * nookRadius && std::min(size.x, size.z) >= 0.35 * width && size.y >= 0.25 * width;
}

void assignRoles(Kit& kit, const std::vector<PieceSurvey>& surveys, const Doorways& doorways, Review& review) {
  RoleAssigner(kit, surveys, doorways, review).assign();
}

} // namespace snapyard::learn
