#include "core/generators/graph/problem.hpp"

#include "core/base/error.hpp"
#include "core/base/field.hpp"
#include "core/generators/graph/spaces.hpp"

#include <map>
#include <numeric>
#include <set>

namespace snapyard::graph {
namespace {

using Index = std::map<std::string, int, std::less<>>;

/// A design whose names have been looked up.
struct Resolved {
  Design design;
  Index rooms;
  /// For each node, the blocks that it may have.
  std::vector<std::vector<int>> blocks;
  std::vector<std::pair<int, int>> edges;
};

std::string pathOf(const char* list, std::size_t index) {
  return std::string("graph.") + list + "[" + std::to_string(index) + "]";
}

template <typename Item> Index indexOf(const std::vector<Item>& items, std::string Item::*name, const char* list) {
  Index index;
  for (std::size_t at = 0; at < items.size(); ++at)
    if (!index.emplace(items[at].*name, static_cast<int>(at)).second)
      throw InputError(pathOf(list, at), inQuotes(items[at].*name) + " is given twice");
  return index;
}

int lookUp(const Index& index, const std::string& name, const char* what, const char* list, std::size_t item) {
  if (const auto found = index.find(name); found != index.end()) return found->second;
  Names known;
  for (const auto& entry : index) known.push_back(entry.first);
  throw InputError(pathOf(list, item), unknownName(what, name, known));
}

void checkBlocks(const Design& design, double doorWidth) {
  if (const std::size_t variants = design.blocks.size() * design.rotations.size() * design.scales.size();
      variants > mostVariants)
    throw InputError("graph", "blocks times rotations times scales come to " + std::to_string(variants) + "; at most " +
                                  std::to_string(mostVariants) + " are allowed");
  for (std::size_t index = 0; index < design.blocks.size(); ++index) {
    const Block& block = design.blocks[index];
    if (!block.doors) continue;
    for (const DoorSegment& door : *block.doors)
      if (const double width = glm::distance(door.from, door.to); width < doorWidth - tolerance)
        throw InputError(pathOf("blocks", index), inQuotes(block.name) + " has a door " + shortDecimal(width, 4) +
                                                      " m wide, but doorWidth is " + numberText(doorWidth));
  }
}

Resolved resolve(Design drawn, const Options& options) {
  Resolved resolved{std::move(drawn)};
  const Design& design = resolved.design;
  checkBlocks(design, options.doorWidth);
  const Index blocks = indexOf(design.blocks, &Block::name, "blocks");
  resolved.rooms = indexOf(design.nodes, &Node::id, "nodes");
  for (std::size_t index = 0; index < design.nodes.size(); ++index) {
    std::vector<int>& allowed = resolved.blocks.emplace_back();
    for (const std::string& name : design.nodes[index].blocks)
      allowed.push_back(lookUp(blocks, name, "block", "nodes", index));
    for (int block = 0; design.nodes[index].blocks.empty() && block < std::ssize(design.blocks); ++block)
      if (!design.blocks[block].corridor) allowed.push_back(block);
    if (allowed.empty())
      throw InputError(pathOf("nodes", index),
                       "room " + design.nodes[index].quoted() + " names no block, and every block is a corridor");
  }
  for (const RoomRole role : {RoomRole::Start, RoomRole::Goal})
    for (std::size_t index = roomWith(design, role).value_or(mostRooms) + 1; index < design.nodes.size(); ++index)
      if (design.nodes[index].role == role)
        throw InputError(pathOf("nodes", index), "room " + design.nodes[index].quoted() + " is a second " +
                                                     (role == RoomRole::Start ? "start" : "goal"));
  std::set<std::pair<int, int>> seen;
  std::size_t rooms = design.nodes.size();
  for (const Node& node : design.nodes) rooms += node.exits;
  for (std::size_t index = 0; index < design.edges.size(); ++index) {
    const Edge& edge = design.edges[index];
    const int a = lookUp(resolved.rooms, edge.a, "room", "edges", index);
    const int b = lookUp(resolved.rooms, edge.b, "room", "edges", index);
    const auto refuse = [&](const char* problem) {
      throw InputError(pathOf("edges", index),
                       "rooms " + design.nodes[a].quoted() + " and " + design.nodes[b].quoted() + problem);
    };
    const int rise = std::abs(design.nodes[a].floor - design.nodes[b].floor);
    if (rise > 1) refuse(" are more than one floor apart; stairs need a room on each floor between");
    if (!seen.emplace(std::min(a, b), std::max(a, b)).second) refuse(" are joined twice");
    if (rise == 0 && options.corridors) ++rooms;
    resolved.edges.emplace_back(a, b);
  }
  if (rooms > mostRooms)
    throw InputError("graph.corridors", "with its corridors and exits the level has " + std::to_string(rooms) +
                                            " rooms; at most " + std::to_string(mostRooms) + " are allowed");
  return resolved;
}

/// Adds the variant unless the list has its like.
void addVariant(Problem& problem, std::vector<int>& list, int block, const Turn& turn, double yaw, double scale) {
  Variant variant(problem.blocks[block], turn, scale, problem.doorWidth, problem.doorTypes);
  for (const int other : list)
    if (sameOutline(variant, problem.variants[other]) && sameDoors(variant, problem.variants[other])) return;
  variant.block = block;
  variant.yaw = wrapDegrees(yaw);
  list.push_back(static_cast<int>(problem.variants.size()));
  problem.variants.push_back(std::move(variant));
}

/// A short and a long corridor for each direction and type of door that the blocks have.
std::vector<int> addStraightCorridors(Problem& problem) {
  constexpr std::size_t mostDirections = 64;
  std::vector<DoorSpan> kinds;
  for (const Variant& variant : problem.variants)
    for (const DoorSpan& span : variant.spans)
      if (kinds.size() < mostDirections && std::none_of(kinds.begin(), kinds.end(), [&](const DoorSpan& other) {
            return span.type == other.type && std::abs(cross(span.along, other.along)) < 1e-6;
          }))
        kinds.push_back(span);
  std::vector<int> variants;
  Names taken;
  for (const Block& block : problem.blocks) taken.push_back(block.name);
  const double width = problem.doorWidth;
  for (const DoorSpan& kind : kinds) {
    for (const double length : {width, 2 * width, 3 * width}) {
      const Vec2 across = kind.along * width;
      const Vec2 out = outwardOf(kind.along) * length;
      problem.blocks.push_back({.name = uniqueName("corridor", taken),
                                .polygon = {Vec2(0), across, across + out, out},
                                .doorEdges = std::vector<int>{0, 2},
                                .doorType = problem.doorTypes[kind.type],
                                .corridor = true});
      addVariant(problem, variants, static_cast<int>(problem.blocks.size()) - 1, {}, 0, 1);
    }
  }
  return variants;
}

/// Each exit leads on to a slab of ground, which keeps other rooms from standing in front of it.
void addExits(Problem& problem, Index& names) {
  std::vector<int> slabs;
  for (int room = 0, count = static_cast<int>(problem.rooms.size()); room < count; ++room) {
    const Node node = problem.rooms[room].node;
    if (node.exits > 0 && slabs.empty()) slabs = addStraightCorridors(problem);
    for (int exit = 0; exit < node.exits; ++exit) {
      const auto slab = static_cast<int>(problem.rooms.size());
      std::string id = node.id + "-outside";
      while (!names.emplace(id, slab).second) id += "'";
      problem.rooms.push_back(
          {.node = {.id = id, .floor = node.floor}, .inserted = true, .outside = true, .variants = slabs});
      problem.doors.push_back({room, slab, anyDoor, problem.doorWidth});
    }
  }
}

/// The room's variants that hold enough doors or, if none does, those that hold the most.
std::vector<int> variantsWithDoors(const Problem& problem, int room, int doors) {
  std::vector<int> variants = problem.rooms[room].variants;
  int most = 0;
  for (const int variant : variants) most = std::max(most, problem.variants[variant].capacity);
  std::erase_if(variants, [&](int variant) { return problem.variants[variant].capacity < std::min(doors, most); });
  return variants;
}

/// Makes the options of a stairwell: each way to give its rooms the same outline. False if there is none.
bool matchOutlines(Problem& problem, Body& body, const std::vector<std::vector<int>>& variantsOfLevel) {
  constexpr std::size_t mostOptions = 256;
  std::vector<std::vector<int>> options;
  for (const int lowest : variantsOfLevel[0]) options.push_back({lowest});
  for (std::size_t level = 1; level < body.rooms.size(); ++level) {
    const std::vector<int>& variants = variantsOfLevel[level];
    const std::size_t share = std::max<std::size_t>(1, mostOptions / std::max<std::size_t>(1, options.size()));
    std::vector<std::vector<int>> longer;
    for (std::size_t index = 0; index < options.size(); ++index) {
      // Where there are too many pairs, each option goes on from another place in the list.
      for (std::size_t step = 0, taken = 0; step < variants.size(); ++step) {
        const int variant = variants[(index * share + step) % variants.size()];
        if (!sameOutline(problem.variants[options[index][0]], problem.variants[variant])) continue;
        if (taken++ == share) {
          body.lacksOptions = true;
          break;
        }
        longer.emplace_back(options[index]).push_back(variant);
      }
    }
    options = std::move(longer);
  }
  if (options.empty()) return false;
  for (std::size_t level = 0; level < body.rooms.size(); ++level) {
    std::vector<int>& variants = problem.rooms[body.rooms[level]].variants;
    variants.clear();
    for (const std::vector<int>& option : options) variants.push_back(option[level]);
  }
  return true;
}

void makeStairwell(Problem& problem, Body& body, const std::vector<int>& doorsOfRoom) {
  std::vector<std::vector<int>> fit;
  std::vector<std::vector<int>> all;
  for (const int room : body.rooms) {
    fit.push_back(variantsWithDoors(problem, room, doorsOfRoom[room]));
    all.push_back(problem.rooms[room].variants);
  }
  // With all variants, the diagnosis can tell whether it is outlines or doors that are lacking.
  body.mismatched = !matchOutlines(problem, body, fit) && !matchOutlines(problem, body, all);
}

void makeBodies(Problem& problem) {
  std::vector<int> leader(problem.rooms.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](int room) {
    while (leader[room] != room) room = leader[room] = leader[leader[room]];
    return room;
  };
  for (const Link& flight : problem.stairs) {
    const auto [first, second] = std::minmax({find(flight.a), find(flight.b)});
    leader[second] = first;
  }
  for (int index = 0; index < std::ssize(problem.rooms); ++index) {
    Room& room = problem.rooms[index];
    room.body = find(index) == index ? static_cast<int>(problem.bodies.size()) : problem.rooms[find(index)].body;
    Body& body = find(index) == index ? problem.bodies.emplace_back() : problem.bodies[room.body];
    const auto isLower = [&](int other) { return problem.rooms[other].node.floor <= room.node.floor; };
    body.rooms.insert(std::partition_point(body.rooms.begin(), body.rooms.end(), isLower), index);
    if (room.node.fixed) body.fixed = room.node.fixed;
  }
  std::vector<int> doorsOfRoom(problem.rooms.size());
  for (const Link& door : problem.doors)
    for (const int room : {door.a, door.b}) ++doorsOfRoom[room];
  for (int index = 0; index < std::ssize(problem.bodies); ++index) {
    Body& body = problem.bodies[index];
    body.lowest = problem.rooms[body.rooms.front()].node.floor;
    body.highest = problem.rooms[body.rooms.back()].node.floor;
    if (body.rooms.size() > 1) makeStairwell(problem, body, doorsOfRoom);
    body.rigid = true;
    for (int option = 0; option < problem.optionCount(index); ++option) {
      const Variant& variant = problem.variantOf(index, option);
      body.reach = std::max(body.reach, glm::length(variant.half));
      const double box = (variant.half.x + variant.half.y) / 2;
      body.radius += (box + std::sqrt(variant.area) / 2) / 2 * 1.1 / problem.optionCount(index);
      for (const DoorSpan& span : variant.spans) body.rigid = body.rigid && span.length < problem.doorWidth + tolerance;
    }
    problem.roomSpacing += 2 * body.radius / static_cast<double>(problem.bodies.size());
  }
}

void addHalfEdges(Problem& problem, std::vector<HalfEdge> Body::*list, int link, int a, int b) {
  (problem.bodies[problem.rooms[a].body].*list).push_back({link, a, b, problem.rooms[b].body});
  (problem.bodies[problem.rooms[b].body].*list).push_back({link, b, a, problem.rooms[a].body});
}

/// The longest length that divides the door's width and every wall along an axis, if it is not tiny.
double gridStepOf(const Problem& problem) {
  const auto millimetres = [](double length) {
    return static_cast<std::int64_t>(std::floor(std::abs(length) * 1000 + 0.5));
  };
  std::int64_t common = millimetres(problem.doorWidth);
  for (const Variant& variant : problem.variants) {
    for (const DoorSpan& span : variant.spans) {
      if (span.along.x != 0 && span.along.y != 0) continue;
      common = std::gcd(std::gcd(common, millimetres(span.wallLength)),
                        millimetres(dot(span.start - variant.outline[0], span.along)));
    }
  }
  const double gridStep = static_cast<double>(common) / 1000;
  return gridStep >= problem.doorWidth / 8 ? gridStep : problem.doorWidth / 2;
}

} // namespace

void checkDesign(Design design, const Options& options) { resolve(std::move(design), options); }

Problem::Problem(Design drawn, const Options& options)
    : doorWidth(options.doorWidth), avoidFacingDoors(options.avoidFacingDoors) {
  Resolved resolved = resolve(std::move(drawn), options);
  Design& design = resolved.design;
  blocks = std::move(design.blocks);
  std::vector<std::vector<int>> variantsOfBlock(blocks.size());
  std::vector<int> corridorVariants;
  for (int block = 0; block < std::ssize(blocks); ++block) {
    std::vector<int>& own = variantsOfBlock[block];
    for (const double scale : design.scales)
      for (const double yaw : design.rotations) addVariant(*this, own, block, Turn::ofDegrees(yaw), yaw, scale);
    for (const int variant : own) variants[variant].blockVariantCount = static_cast<int>(own.size());
    if (blocks[block].corridor) corridorVariants.insert(corridorVariants.end(), own.begin(), own.end());
  }
  if (options.corridors && corridorVariants.empty()) corridorVariants = addStraightCorridors(*this);

  for (std::size_t index = 0; index < design.nodes.size(); ++index) {
    std::vector<int>& own = rooms.emplace_back(Room{std::move(design.nodes[index])}).variants;
    for (const int block : resolved.blocks[index])
      own.insert(own.end(), variantsOfBlock[block].begin(), variantsOfBlock[block].end());
  }
  for (std::size_t index = 0; index < design.edges.size(); ++index) {
    const auto [a, b] = resolved.edges[index];
    const Edge& edge = design.edges[index];
    const int type = edge.type.empty() ? anyDoor : doorTypeIndex(doorTypes, edge.type);
    const int floor = rooms[a].node.floor;
    if (floor != rooms[b].node.floor) {
      const bool rises = floor < rooms[b].node.floor;
      stairs.push_back({rises ? a : b, rises ? b : a, anyDoor, 0, edge.isBarrier()});
    } else if (options.corridors) {
      const auto between = static_cast<int>(rooms.size());
      std::string id = edge.a + "-" + edge.b;
      while (!resolved.rooms.emplace(id, between).second) id += "'";
      rooms.push_back({.node = {.id = id, .floor = floor}, .inserted = true, .variants = corridorVariants});
      doors.insert(doors.end(), {{a, between, type, doorWidth}, {between, b, type, doorWidth}});
    } else {
      doors.push_back({a, b, type, edge.width > 0 ? edge.width : doorWidth});
    }
  }
  addExits(*this, resolved.rooms);
  hasWeights = std::any_of(blocks.begin(), blocks.end(), [](const Block& block) { return block.weight != 1; });
  makeBodies(*this);
  for (int link = 0; link < std::ssize(doors); ++link)
    addHalfEdges(*this, &Body::halfEdges, link, doors[link].a, doors[link].b);
  if (options.distinctNeighbors)
    for (const auto& [a, b] : resolved.edges)
      if (rooms[a].body != rooms[b].body) addHalfEdges(*this, &Body::mustDiffer, 0, a, b);
  for (Obstacle& obstacle : design.obstacles)
    obstacles.push_back({Footprint(std::move(obstacle.polygon)), obstacle.floor.value_or(-highestFloor),
                         obstacle.floor.value_or(highestFloor)});
  gridStep = gridStepOf(*this);
}

void Problem::dropOption(int body, int option) {
  for (const int room : bodies[body].rooms) rooms[room].variants.erase(rooms[room].variants.begin() + option);
}

} // namespace snapyard::graph
