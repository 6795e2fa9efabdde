#include "core/generators/tiles/paths.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace snapyard::tiles {
namespace {

constexpr int squareSide = 16;
/// In a plan, a step that is not passable counts for this many.
constexpr double blockedCost = 4;

class Search {
public:
  Search(const Catalogue& catalogue, const Ground& ground, const PathQuery& query, const std::set<Cell>* barred)
      : catalogue_(catalogue), grid_(catalogue.set.grid), ground_(ground), query_(query), barred_(barred),
        gates_(gatesOf(catalogue)) {
    std::vector<double> cheapest(catalogue.layers, 1e9);
    for (const Tile& tile : catalogue.set.tiles) cheapest[tile.layer] = std::min(cheapest[tile.layer], tile.cost);
    for (const double cost : cheapest) perCell_ *= cost;
    if (barred != nullptr) perCell_ = blockedCost;
  }

  Path run() {
    Path path;
    reach(query_.from, 0, -1);
    while (!open_.empty()) {
      const Cell cell = std::get<Cell>(open_.top());
      open_.pop();
      const auto [node, here] = at(cell);
      if (std::exchange(node->closed, true) || here[0] == noVariant) continue;
      if (cell == query_.to) return traced(path);
      path.gaveUp = path.steps == query_.mostSteps;
      if (path.gaveUp) break;
      ++path.steps;
      for (int side = 0; side < grid_.sides(); ++side) {
        const Cell next = cell + grid_.step(side);
        if (query_.bounds && !query_.bounds->contains(next)) continue;
        const Variant* there = at(next).second;
        if (there[0] == noVariant) continue;
        const bool passable = canStep(here, side, there);
        if (barred_ != nullptr ? barred_->contains(next) : !passable) continue;
        double cost = passable ? 1 : blockedCost;
        for (int layer = 0; layer < catalogue_.layers && barred_ == nullptr; ++layer)
          cost *= catalogue_.tileOf(there[layer]).cost;
        reach(next, node->cost + cost, side);
      }
    }
    return path;
  }

private:
  struct Node {
    double cost = std::numeric_limits<double>::infinity();
    /// The side by which the cell before it was left.
    int cameBy = -1;
    bool closed = false;
  };
  struct Square {
    Patch patch;
    std::vector<Node> nodes;
  };

  std::pair<Node*, const Variant*> at(Cell cell) {
    const Cell key{floorDivide(cell.x, squareSide), floorDivide(cell.z, squareSide)};
    Square& square = squares_[key];
    if (square.nodes.empty()) {
      square.patch = ground_({key.x * squareSide, key.z * squareSide, squareSide, squareSide});
      square.nodes.resize(square.patch.rect.area());
    }
    return {&square.nodes[square.patch.rect.indexOf(cell)], square.patch.at(cell)};
  }

  bool canStep(const Variant* here, int side, const Variant* there) const {
    const int rise = catalogue_.variants[there[0]].elevation - catalogue_.variants[here[0]].elevation;
    bool open = rise <= query_.climb && -rise <= query_.drop;
    for (int layer = 0; layer < catalogue_.layers; ++layer)
      open = open && gates_[here[layer]].leave[side] && gates_[there[layer]].enter[grid_.opposite(side)];
    return open && (query_.walkability == nullptr || query_.walkability->canStep(here, side, there));
  }

  void reach(Cell cell, double cost, int cameBy) {
    Node& node = *at(cell).first;
    if (node.closed || cost >= node.cost) return;
    node = {cost, cameBy};
    const int left = grid_.distance(cell, query_.to);
    open_.emplace(cost + left * perCell_, left, cell);
  }

  Path traced(Path path) {
    path.cost = at(query_.to).first->cost;
    path.cells = {query_.to};
    for (int side = at(query_.to).first->cameBy; side >= 0; side = at(path.cells.back()).first->cameBy)
      path.cells.push_back(path.cells.back() + grid_.step(grid_.opposite(side)));
    std::reverse(path.cells.begin(), path.cells.end());
    return path;
  }

  const Catalogue& catalogue_;
  const Grid& grid_;
  const Ground& ground_;
  const PathQuery& query_;
  const std::set<Cell>* barred_;
  /// What the estimate charges for each cell that is left.
  double perCell_ = 1;
  std::vector<Gates> gates_;
  std::map<Cell, Square> squares_;
  /// The cell breaks every tie, so that each library's heap gives the same order.
  using Entry = std::tuple<double, int, Cell>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
};

} // namespace

std::optional<PathQuery> PathQuery::of(const Options& options) {
  if (!options.path) return std::nullopt;
  const Numbers& ends = *options.path;
  const auto cellAt = [&](int index) { return Cell{static_cast<int>(ends[index]), static_cast<int>(ends[index + 1])}; };
  return PathQuery{cellAt(0), cellAt(2), options.pathClimb, options.pathDrop, options.pathSteps};
}

Path findPath(const Catalogue& catalogue, const Ground& ground, const PathQuery& query) {
  return Search(catalogue, ground, query, nullptr).run();
}

Path planPath(const Catalogue& catalogue, const Ground& ground, const PathQuery& query, const std::set<Cell>& barred) {
  PathQuery patient = query;
  patient.mostSteps = 20 * PathQuery::longest;
  return Search(catalogue, ground, patient, &barred).run();
}

double costOf(const Catalogue& catalogue, const Ground& ground, const std::vector<Cell>& cells) {
  double total = 0;
  for (std::size_t index = 1; index < cells.size(); ++index) {
    double cost = 1;
    for (const Variant variant : ground(Rect::around(cells[index], 0)).values) cost *= catalogue.tileOf(variant).cost;
    total += cost;
  }
  return total;
}

} // namespace snapyard::tiles
