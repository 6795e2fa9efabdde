#include "core/generators/graph/diagnosis.hpp"

#include "core/generators/graph/chains.hpp"
#include "core/generators/graph/stairs.hpp"

#include <utility>

namespace snapyard::graph {
namespace {

/// Past this much geometry, the rest is left to the search.
constexpr std::int64_t mostEffort = 30'000'000;

Fault faultOf(const Problem& problem, const std::vector<int>& rooms, const std::string& problemText,
              EdgeList edges = {}) {
  return {(rooms.size() == 1 ? "Room " : "Rooms ") + namesOf(problem, rooms) + " " + problemText, rooms,
          std::move(edges)};
}

/// For each body, the most that its centre can lie from the source's. Negative if no path joins them.
std::vector<double> reachFrom(const Problem& problem, int source) {
  std::vector<double> reach(problem.bodies.size(), -1);
  std::vector<int> reached{source};
  reach[source] = 0;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const double rim = reach[reached[next]] + problem.bodies[reached[next]].reach;
    for (const HalfEdge& halfEdge : problem.bodies[reached[next]].halfEdges) {
      if (reach[halfEdge.otherBody] >= 0) continue;
      reach[halfEdge.otherBody] = rim + problem.bodies[halfEdge.otherBody].reach;
      reached.push_back(halfEdge.otherBody);
    }
  }
  return reach;
}

std::optional<Fault> checkPlanar(const Problem& problem, std::vector<Face>& faces) {
  EdgeList edges;
  for (const Link& link : problem.doors) edges.emplace_back(link.a, link.b);
  if (auto found = facesOf(static_cast<int>(problem.rooms.size()), edges)) {
    faces = std::move(*found);
    return std::nullopt;
  }
  edges = kuratowskiSubgraph(std::move(edges));
  std::vector<int> degree(problem.rooms.size());
  for (const auto& [a, b] : edges) {
    ++degree[a];
    ++degree[b];
  }
  std::vector<int> corners;
  std::vector<int> all;
  for (int room = 0; room < std::ssize(degree); ++room) {
    if (degree[room] > 2) corners.push_back(room);
    if (degree[room] > 0) all.push_back(room);
  }
  const std::string how = corners.size() == 5   ? "are each joined to all the others (K5)"
                          : corners.size() == 6 ? "form two threes, each room joined to all of the other three (K3,3)"
                                                : "are joined by paths that must cross";
  Fault fault = faultOf(problem, corners,
                        how + (all.size() > corners.size() ? ", some by way of other rooms" : "") +
                            ", so the graph is not planar. Remove one of these edges, or take it over another floor.",
                        std::move(edges));
  fault.rooms = std::move(all);
  return fault;
}

std::optional<Fault> checkStairwells(const Problem& problem) {
  for (int index = 0; index < std::ssize(problem.bodies); ++index) {
    const Body& body = problem.bodies[index];
    if (std::ssize(body.rooms) > body.highest - body.lowest + 1)
      return faultOf(problem, body.rooms, "form one stairwell, so two of them would have the same place on one floor.");
    if (problem.optionCount(index) == 0)
      return faultOf(problem, body.rooms, "is a corridor, but no block has a wall wide enough for its doors.");
    if (body.mismatched)
      return faultOf(problem, body.rooms, "form a stairwell, but their blocks have no outline in common.");
    for (const int room : body.rooms)
      if (problem.rooms[room].node.fixed && problem.rooms[room].node.fixed != body.fixed)
        return faultOf(problem, body.rooms, "form a stairwell, but are fixed at different places.");
  }
  return std::nullopt;
}

/// Drops the options that fail. False, with none dropped, if all do.
template <typename Passes> bool keepOptions(Problem& problem, int body, Passes passes, bool* changed = nullptr) {
  std::vector<int> failed;
  for (int option = problem.optionCount(body); option-- > 0;)
    if (!passes(option)) failed.push_back(option);
  if (std::ssize(failed) == problem.optionCount(body)) return false;
  for (const int option : failed) problem.dropOption(body, option);
  if (changed != nullptr && !failed.empty()) *changed = true;
  return true;
}

std::optional<Fault> checkDoorCounts(Problem& problem) {
  for (int index = 0; index < std::ssize(problem.rooms); ++index) {
    const Room& room = problem.rooms[index];
    const std::vector<HalfEdge>& halfEdges = problem.bodies[room.body].halfEdges;
    const auto needed = std::count_if(halfEdges.begin(), halfEdges.end(),
                                      [&](const HalfEdge& halfEdge) { return halfEdge.room == index; });
    int most = 0;
    if (keepOptions(problem, room.body, [&](int option) {
          most = std::max(most, problem.variants[room.variants[option]].capacity);
          return problem.variants[room.variants[option]].capacity >= needed;
        }))
      continue;
    EdgeList edges;
    for (const HalfEdge& halfEdge : halfEdges)
      if (halfEdge.room == index) edges.emplace_back(index, halfEdge.otherRoom);
    return faultOf(problem, {index},
                   "has " + counted(needed, "neighbour") + ", but its blocks hold at most " + counted(most, "door") +
                       ". Give it a block with more doors, narrow the doors, or remove an edge.",
                   std::move(edges));
  }
  return std::nullopt;
}

bool knowsAllDoors(const Problem& problem, const HalfEdge& halfEdge) {
  return !problem.bodies[problem.rooms[halfEdge.room].body].lacksOptions &&
         !problem.bodies[halfEdge.otherBody].lacksOptions;
}

std::optional<Fault> checkDoorsFace(Problem& problem, Spaces& spaces) {
  const auto isSupported = [&](const HalfEdge& halfEdge, int option, bool byDoor) {
    const int own = problem.rooms[halfEdge.room].variants[option];
    const std::vector<int>& variants = problem.rooms[halfEdge.otherRoom].variants;
    return std::any_of(variants.begin(), variants.end(), [&](int other) {
      ++spaces.effort;
      if (!byDoor) return problem.variants[own].block != problem.variants[other].block;
      const Space& space = spaces.of(other, own, problem.doors[halfEdge.link].width);
      return std::any_of(space.begin(), space.end(), [&](const ContactSegment& contact) {
        return allows(contact, problem.doors[halfEdge.link].type);
      });
    });
  };
  for (bool changed = true; std::exchange(changed, false);) {
    for (int body = 0; body < std::ssize(problem.bodies); ++body) {
      for (const bool byDoor : {true, false}) {
        for (const HalfEdge& halfEdge : byDoor ? problem.bodies[body].halfEdges : problem.bodies[body].mustDiffer) {
          const auto passes = [&](int option) {
            return spaces.effort > mostEffort || !knowsAllDoors(problem, halfEdge) ||
                   isSupported(halfEdge, option, byDoor);
          };
          if (keepOptions(problem, body, passes, &changed)) continue;
          return faultOf(problem, {halfEdge.room, halfEdge.otherRoom},
                         byDoor ? "are joined, but their doors can never face each other. Allow more rotations, or add "
                                  "a door of the same type and width on an opposite wall."
                                : "must not be alike, but only one block is left for both. Allow them another.",
                         {{halfEdge.room, halfEdge.otherRoom}});
        }
      }
    }
  }
  return std::nullopt;
}

/// Whether the half-edge's own room, at that offset from the other, shares a door with any of its variants.
bool meets(const Problem& problem, Spaces& spaces, const HalfEdge& halfEdge, int option, const Vec2& offset) {
  for (const int other : problem.rooms[halfEdge.otherRoom].variants) {
    if (++spaces.effort > mostEffort) return true;
    for (const ContactSegment& contact : spaces.of(other, problem.rooms[halfEdge.room].variants[option]))
      if (glm::distance(contact.at(contact.nearestTo(offset)), offset) <= 2 * tolerance) return true;
  }
  return false;
}

std::optional<Fault> checkFixedRooms(Problem& problem, Spaces& spaces) {
  std::vector<int> earlier;
  for (int index = 0; index < std::ssize(problem.bodies) && spaces.effort < mostEffort; ++index) {
    const Body& body = problem.bodies[index];
    if (!body.fixed) continue;
    const Vec2 at = *body.fixed;
    const auto clears = [&](const Footprint& other, const Vec2& otherAt, int option) {
      spaces.effort += std::ssize(other.parts) * std::ssize(problem.variantOf(index, option).parts);
      return spaces.effort > mostEffort || penetration(other, problem.variantOf(index, option), at - otherAt) == 0;
    };
    for (const ObstacleShape& obstacle : problem.obstacles)
      if (obstacle.lowest <= body.highest && body.lowest <= obstacle.highest &&
          !keepOptions(problem, index,
                       [&](int option) { return clears(obstacle.footprint, obstacle.footprint.center, option); }))
        return faultOf(problem, {body.rooms[0]}, "is fixed where it overlaps an obstacle.");
    const std::vector<double> reach = reachFrom(problem, index);
    spaces.effort += 16 * std::ssize(reach);
    for (const int other : earlier) {
      const Vec2 otherAt = problem.bodies[other].fixed.value_or(at);
      const std::vector<int> pair{problem.bodies[other].rooms[0], body.rooms[0]};
      if (const double apart = glm::distance(at, otherAt); apart > reach[other])
        return faultOf(problem, pair,
                       "are fixed " + shortDecimal(apart, 1) + " m apart, but the rooms between them span at most " +
                           shortDecimal(reach[other], 1) + " m.");
      const auto passes = [&](int option) {
        for (int theirs = 0; theirs < problem.optionCount(other); ++theirs)
          if (clears(problem.variantOf(other, theirs), otherAt, option)) return true;
        return false;
      };
      if (body.sharesFloorWith(problem.bodies[other]) && !keepOptions(problem, index, passes))
        return faultOf(problem, pair, "are fixed where they overlap.");
    }
    for (const HalfEdge& halfEdge : body.halfEdges) {
      const std::optional<Vec2>& otherAt = problem.bodies[halfEdge.otherBody].fixed;
      if (otherAt && knowsAllDoors(problem, halfEdge) && !keepOptions(problem, index, [&](int option) {
            return meets(problem, spaces, halfEdge, option, at - *otherAt);
          }))
        return faultOf(problem, {halfEdge.room, halfEdge.otherRoom},
                       "are joined, but are fixed where they share no door.", {{halfEdge.room, halfEdge.otherRoom}});
    }
    earlier.push_back(index);
  }
  return std::nullopt;
}

/// The rooms near one room must fit in the circle that their chains can reach. A few are tried as its middle.
std::optional<Fault> checkCrowding(const Problem& problem) {
  const auto count = static_cast<int>(problem.bodies.size());
  if (count < 48 || !problem.stairs.empty()) return std::nullopt;
  std::vector<double> smallest(problem.bodies.size(), 1e30);
  for (int body = 0; body < count; ++body)
    for (int option = 0; option < problem.optionCount(body); ++option)
      smallest[body] = std::min(smallest[body], problem.variantOf(body, option).area);
  for (int middle = 0; middle < count; middle += count / 4) {
    const std::vector<double> reach = reachFrom(problem, middle);
    std::vector<std::pair<double, double>> rims(problem.bodies.size());
    for (int body = 0; body < count; ++body) rims[body] = {reach[body] + problem.bodies[body].reach, smallest[body]};
    std::sort(rims.begin(), rims.end());
    double area = 0;
    for (int near = 0; near < count; ++near)
      if ((area += rims[near].second) > 3.15 * rims[near].first * rims[near].first)
        return faultOf(
            problem, problem.bodies[middle].rooms,
            "has " + counted(near, "room") + " within " + shortDecimal(rims[near].first, 0) +
                " m of it, and their floors cannot fit in so small a circle. Make the graph branch less often.");
  }
  return std::nullopt;
}

/// Follows every way round a cycle whose doors have no play, unless there are too many. Overlaps are ignored.
bool mightClose(const Problem& problem, Spaces& spaces, const Face& cycle) {
  struct Reached {
    int variant;
    Vec2 at;
  };
  constexpr std::size_t mostWays = 512;
  const double slack = 2 * tolerance * static_cast<double>(cycle.size());
  for (const int start : problem.rooms[cycle[0]].variants) {
    std::vector<Reached> ways{{start, Vec2(0)}};
    const auto has = [&](const std::vector<Reached>& list, const Reached& way, double within) {
      spaces.effort += std::ssize(list);
      return std::any_of(list.begin(), list.end(), [&](const Reached& other) {
        return other.variant == way.variant && squared(other.at - way.at) < within * within;
      });
    };
    for (std::size_t step = 1; step <= cycle.size(); ++step) {
      std::vector<Reached> further;
      for (const Reached& way : ways) {
        for (const int variant : problem.rooms[cycle[step % cycle.size()]].variants) {
          for (const ContactSegment& contact : spaces.of(way.variant, variant)) {
            if (contact.to - contact.from > tolerance || further.size() > mostWays) return true;
            const Reached next{variant, way.at + contact.at(contact.from)};
            if (!has(further, next, 1e-6)) further.push_back(next);
          }
          if (spaces.effort > mostEffort) return true;
        }
      }
      ways = std::move(further);
    }
    if (has(ways, {start, Vec2(0)}, slack)) return true;
  }
  return false;
}

std::optional<Fault> checkRigidCycles(const Problem& problem, Spaces& spaces, const std::vector<Face>& faces) {
  const auto isRigid = [&](int room) {
    const Body& body = problem.bodies[problem.rooms[room].body];
    return body.rigid && !body.lacksOptions;
  };
  for (const Face& cycle : cyclesOf(faces, problem.rooms.size())) {
    if (!std::all_of(cycle.begin(), cycle.end(), isRigid) || mightClose(problem, spaces, cycle)) continue;
    EdgeList edges;
    for (std::size_t step = 0; step < cycle.size(); ++step)
      edges.emplace_back(cycle[step], cycle[(step + 1) % cycle.size()]);
    return faultOf(problem, cycle,
                   "form a cycle that cannot close: no chain of their exact doors leads back to where it began. Add a "
                   "room to the cycle, or let a door slide along its wall.",
                   std::move(edges));
  }
  return std::nullopt;
}

/// Leaves each stairwell the options that stairs fit in, if it has any.
void avoidLadders(Problem& problem) {
  std::vector<std::optional<bool>> roomy(problem.variants.size());
  for (int body = 0; body < std::ssize(problem.bodies); ++body) {
    const std::vector<int>& rooms = problem.bodies[body].rooms;
    if (rooms.size() == 1) continue;
    keepOptions(problem, body, [&](int option) {
      const int variant = problem.rooms[rooms[0]].variants[option];
      if (!roomy[variant]) roomy[variant] = holdsStairs(problem.variants[variant]);
      return roomy[variant] == true;
    });
  }
}

} // namespace

std::optional<Fault> diagnose(Problem& problem, Spaces& spaces, std::vector<Face>& faces) {
  std::optional<Fault> fault = checkPlanar(problem, faces);
  if (!fault) fault = checkStairwells(problem);
  if (!fault) fault = checkDoorCounts(problem);
  if (!fault) fault = checkDoorsFace(problem, spaces);
  if (!fault) fault = checkFixedRooms(problem, spaces);
  if (!fault) fault = checkCrowding(problem);
  if (!fault) fault = checkRigidCycles(problem, spaces, faces);
  if (!fault) avoidLadders(problem);
  return fault;
}

std::string namesOf(const std::vector<Node>& nodes) {
  constexpr std::size_t mostNamed = 12;
  Names names;
  for (std::size_t index = 0; index < std::min(nodes.size(), mostNamed); ++index)
    names.push_back(nodes[index].quoted());
  if (nodes.size() > mostNamed) names.push_back(std::to_string(nodes.size() - mostNamed) + " more");
  const std::string last = names.back();
  names.pop_back();
  return names.empty() ? last : join(names, ", ") + " and " + last;
}

std::string namesOf(const Problem& problem, const std::vector<int>& rooms) {
  std::vector<Node> nodes;
  nodes.reserve(rooms.size());
  for (const int room : rooms) nodes.push_back(problem.rooms[room].node);
  return namesOf(nodes);
}

} // namespace snapyard::graph
