#include "core/generators/graph/block_choice.hpp"

#include "core/base/random.hpp"

#include <set>

namespace snapyard::graph {
namespace {

std::set<int> blocksOf(const Problem& problem, const Room& room) {
  std::set<int> blocks;
  for (const int variant : room.variants) blocks.insert(problem.variants[variant].block);
  return blocks;
}

/// Through two joined rooms of one depth, by way of their nearest common ancestor.
Fault oddRingFault(const Problem& problem, const std::vector<int>& parents, int one, int other) {
  std::vector<int> ring{one};
  std::vector<int> back{other};
  while (parents[ring.back()] != parents[back.back()]) {
    ring.push_back(parents[ring.back()]);
    back.push_back(parents[back.back()]);
  }
  ring.push_back(parents[ring.back()]);
  ring.insert(ring.end(), back.rbegin(), back.rend());
  Fault fault{"Rooms " + namesOf(problem, ring) + " form an odd ring, of " + std::to_string(ring.size()) +
                  ", which cannot alternate between two blocks. Allow a third block, add a room to the ring, or let "
                  "neighbours be alike.",
              ring};
  for (std::size_t step = 0; step < ring.size(); ++step)
    fault.edges.emplace_back(ring[step], ring[(step + 1) % ring.size()]);
  return fault;
}

bool mayHave(const Node& node, const Block& block) {
  return node.blocks.empty() ? !block.corridor : contains(node.blocks, block.name);
}

std::optional<Fault> checkMostCounts(const Design& design) {
  std::int64_t places = 0;
  for (const Block& block : design.blocks) {
    places += block.maxCount;
    Fault fault;
    for (int room = 0; room < std::ssize(design.nodes); ++room)
      if (design.nodes[room].blocks == Names{block.name}) fault.rooms.push_back(room);
    if (std::ssize(fault.rooms) <= block.maxCount) continue;
    fault.message = "The block " + inQuotes(block.name) + " is the only one for " +
                    counted(std::ssize(fault.rooms), "room") + ", but its most count is " +
                    std::to_string(block.maxCount) + ".";
    return fault;
  }
  if (places >= std::ssize(design.nodes)) return std::nullopt;
  return Fault{"The blocks' most counts come to " + std::to_string(places) + ", and there are " +
                   counted(std::ssize(design.nodes), "room") + ".",
               {0}};
}

} // namespace

std::optional<Fault> findOddRing(const Problem& problem) {
  std::vector<int> depths(problem.rooms.size(), -1);
  std::vector<int> parents(problem.rooms.size(), -1);
  for (int root = 0; root < std::ssize(problem.rooms); ++root) {
    const std::set<int> pair = blocksOf(problem, problem.rooms[root]);
    if (depths[root] >= 0 || pair.size() != 2) continue;
    depths[root] = 0;
    std::vector<int> reached{root};
    for (std::size_t next = 0; next < reached.size(); ++next) {
      const int room = reached[next];
      for (const HalfEdge& halfEdge : problem.bodies[problem.rooms[room].body].mustDiffer) {
        const int other = halfEdge.otherRoom;
        if (halfEdge.room != room || blocksOf(problem, problem.rooms[other]) != pair) continue;
        if (depths[other] == depths[room]) return oddRingFault(problem, parents, room, other);
        if (depths[other] >= 0) continue;
        depths[other] = depths[room] + 1;
        parents[other] = room;
        reached.push_back(other);
      }
    }
  }
  return std::nullopt;
}

std::optional<Fault> assignLeastCounts(Design& design, std::int32_t seed) {
  std::vector<int> degrees(design.nodes.size());
  for (const auto& [a, b] : endsOfEdges(design))
    for (const int room : {a, b}) ++degrees[room];
  Random random(seed);
  std::vector<bool> taken(design.nodes.size());
  for (const Block& block : design.blocks) {
    if (block.minCount == 0 || block.corridor) continue;
    std::vector<int> rooms;
    for (int room = 0; room < std::ssize(design.nodes); ++room)
      if (!taken[room] && mayHave(design.nodes[room], block)) rooms.push_back(room);
    if (std::ssize(rooms) < block.minCount)
      return Fault{"The block " + inQuotes(block.name) + " has a least count of " + std::to_string(block.minCount) +
                       ", but only " + counted(std::ssize(rooms), "room") + " can have it.",
                   {0}};
    shuffle(rooms, random);
    const auto rank = [&](int room) {
      return std::pair(design.nodes[room].blocks.size() != 1, std::max(degrees[room], 2));
    };
    std::stable_sort(rooms.begin(), rooms.end(), [&](int a, int b) { return rank(a) < rank(b); });
    rooms.resize(block.minCount);
    for (const int room : rooms) {
      design.nodes[room].blocks = {block.name};
      taken[room] = true;
    }
  }
  return checkMostCounts(design);
}

} // namespace snapyard::graph
