#include "core/generators/graph/chains.hpp"

namespace snapyard::graph {
namespace {

class Planner {
public:
  Planner(const Problem& problem, const std::vector<Face>& faces)
      : bodies_(problem.bodies), cycles_(cyclesOf(faces, problem.rooms.size())), weight_(bodies_.size(), 1),
        inCore_(bodies_.size(), true) {
    chains_.chainOf.assign(bodies_.size(), noBody);
    for (Face& cycle : cycles_)
      for (int& vertex : cycle) vertex = problem.rooms[vertex].body;
  }

  Chains plan() {
    const int lastPeeled = peelTrees();
    for (int body = 0; body < std::ssize(bodies_); ++body)
      if (bodies_[body].fixed) add({Chain::Kind::Start, {{body}}});
    if (order_.empty()) add({Chain::Kind::Start, {{firstBody(lastPeeled)}}});
    while (addNextFace() || addNextPath()) {
    }
    addBranches();
    return std::move(chains_);
  }

private:
  bool isPlanned(int body) const { return chains_.chainOf[body] != noBody; }

  void add(Chain chain) {
    for (const Chain::Step& step : chain.steps) {
      chains_.chainOf[step.body] = static_cast<int>(chains_.list.size());
      order_.push_back(step.body);
    }
    chains_.list.push_back(std::move(chain));
  }

  /// Takes leaves off until only cycles, fixed rooms and the paths between them are left, or the middle of a tree.
  int peelTrees() {
    std::vector<int> degree;
    std::vector<int> leaves;
    for (const Body& body : bodies_) {
      if (body.halfEdges.size() == 1 && !body.fixed) leaves.push_back(static_cast<int>(degree.size()));
      degree.push_back(static_cast<int>(body.halfEdges.size()));
    }
    for (std::size_t next = 0; next < leaves.size(); ++next) {
      inCore_[leaves[next]] = false;
      for (const HalfEdge& halfEdge : bodies_[leaves[next]].halfEdges) {
        if (!inCore_[halfEdge.otherBody]) continue;
        weight_[halfEdge.otherBody] += weight_[leaves[next]];
        if (--degree[halfEdge.otherBody] == 1 && !bodies_[halfEdge.otherBody].fixed)
          leaves.push_back(halfEdge.otherBody);
      }
    }
    return leaves.empty() ? 0 : leaves.back();
  }

  /// The busiest room of the smallest face.
  int firstBody(int lastPeeled) const {
    if (cycles_.empty()) {
      const auto core = std::find(inCore_.begin(), inCore_.end(), true);
      return core == inCore_.end() ? lastPeeled : static_cast<int>(core - inCore_.begin());
    }
    const Face& smallest = *std::min_element(cycles_.begin(), cycles_.end(),
                                             [](const Face& a, const Face& b) { return a.size() < b.size(); });
    return *std::max_element(smallest.begin(), smallest.end(),
                             [&](int a, int b) { return bodies_[a].halfEdges.size() < bodies_[b].halfEdges.size(); });
  }

  /// Both ends of `path` are planned. It is built from both, and closes at a room near its middle that can slide.
  void addLoop(const std::vector<int>& path) {
    const int last = static_cast<int>(path.size()) - 1;
    const auto awkwardness = [&](int index) {
      return std::abs(2 * index - last) + (bodies_[path[index]].rigid ? 2 * last : 0);
    };
    int closing = 1;
    for (int index = 2; index < last; ++index)
      if (awkwardness(index) < awkwardness(closing)) closing = index;
    Chain chain{Chain::Kind::Loop};
    for (int left = 0, right = last; right - left > 1;) {
      const bool fromLeft = closing - left >= right - closing;
      chain.steps.push_back(fromLeft ? Chain::Step{path[left + 1], path[left], path[right], right - left}
                                     : Chain::Step{path[right - 1], path[right], path[left], right - left});
      fromLeft ? ++left : --right;
    }
    add(std::move(chain));
  }

  /// The shortest stretch of a face that runs from one planned room to another; failing that, back to the same one.
  bool addNextFace() {
    std::vector<int> best;
    std::vector<int> path;
    const auto rank = [](const std::vector<int>& run) { return std::pair(run.front() == run.back(), run.size()); };
    for (Face& cycle : cycles_) {
      const auto start = std::find_if(cycle.begin(), cycle.end(), [&](int body) { return isPlanned(body); });
      if (start == cycle.end()) continue;
      bool open = false;
      path = {*start};
      for (std::size_t step = 1; step <= cycle.size(); ++step) {
        path.push_back(cycle[(start - cycle.begin() + step) % cycle.size()]);
        if (!isPlanned(path.back())) continue;
        open = open || path.size() > 2;
        if (path.size() > 2 && (best.empty() || rank(path) < rank(best))) best = path;
        path.erase(path.begin(), path.end() - 1);
      }
      if (!open) cycle.clear();
    }
    std::erase_if(cycles_, [](const Face& cycle) { return cycle.empty(); });
    if (!best.empty()) addLoop(best);
    return !best.empty();
  }

  /// What no face covers: a loop through stairwells or between fixed rooms, or the way to further faces.
  bool addNextPath() {
    for (; exhausted_ < order_.size(); ++exhausted_) {
      const int from = order_[exhausted_];
      for (const HalfEdge& halfEdge : bodies_[from].halfEdges) {
        if (isPlanned(halfEdge.otherBody) || !inCore_[halfEdge.otherBody]) continue;
        const std::vector<int> path = wayBack(halfEdge);
        path.empty() ? add({Chain::Kind::Branch, {{halfEdge.otherBody, from}}}) : addLoop(path);
        return true;
      }
    }
    return false;
  }

  /// The shortest path that leaves the planned rooms by this door and returns by another. Empty if there is none.
  std::vector<int> wayBack(const HalfEdge& out) const {
    std::vector<int> before(bodies_.size(), noBody);
    std::vector<int> reached{out.otherBody};
    before[out.otherBody] = order_[exhausted_];
    for (std::size_t next = 0; next < reached.size(); ++next) {
      for (const HalfEdge& halfEdge : bodies_[reached[next]].halfEdges) {
        if (halfEdge.link == out.link || !inCore_[halfEdge.otherBody] || before[halfEdge.otherBody] != noBody) continue;
        if (isPlanned(halfEdge.otherBody)) {
          std::vector<int> path{halfEdge.otherBody, reached[next]};
          while (!isPlanned(path.back())) path.push_back(before[path.back()]);
          return path;
        }
        before[halfEdge.otherBody] = reached[next];
        reached.push_back(halfEdge.otherBody);
      }
    }
    return {};
  }

  /// A chain holds all that hangs directly on one room, the heaviest first, and whatever ends a corridor among it.
  void addBranches() {
    for (std::size_t next = 0; next < order_.size();) {
      const int from = order_[next++];
      Chain chain{Chain::Kind::Branch};
      for (const HalfEdge& halfEdge : bodies_[from].halfEdges)
        if (!isPlanned(halfEdge.otherBody)) chain.steps.push_back({halfEdge.otherBody, from});
      std::sort(chain.steps.begin(), chain.steps.end(), [&](const Chain::Step& a, const Chain::Step& b) {
        return std::pair(weight_[b.body], a.body) < std::pair(weight_[a.body], b.body);
      });
      for (std::size_t step = chain.steps.size(); step-- > 0;) {
        const int body = chain.steps[step].body;
        if (!bodies_[body].rigid || bodies_[body].halfEdges.size() != 2) continue;
        const int beyond = bodies_[body].halfEdges[bodies_[body].halfEdges[0].otherBody == from ? 1 : 0].otherBody;
        chain.steps.insert(chain.steps.begin() + static_cast<int>(step) + 1, {beyond, body});
      }
      if (!chain.steps.empty()) add(std::move(chain));
    }
  }

  const std::vector<Body>& bodies_;
  /// Through bodies. Those that are planned in full are dropped.
  std::vector<Face> cycles_;
  /// How many bodies hang on each, itself included.
  std::vector<int> weight_;
  std::vector<bool> inCore_;
  Chains chains_;
  /// The planned bodies. The first `exhausted_` have no neighbour left in the core.
  std::vector<int> order_;
  std::size_t exhausted_ = 0;
};

} // namespace

std::vector<Face> cyclesOf(const std::vector<Face>& faces, std::size_t vertexCount) {
  std::vector<Face> cycles;
  std::vector<int> depth(vertexCount, noBody);
  Face path;
  for (const Face& face : faces) {
    for (std::size_t step = 0; step <= face.size(); ++step) {
      const int vertex = face[step % face.size()];
      if (depth[vertex] == noBody) {
        depth[vertex] = static_cast<int>(path.size());
        path.push_back(vertex);
        continue;
      }
      if (std::ssize(path) - depth[vertex] > 2) cycles.emplace_back(path.begin() + depth[vertex], path.end());
      for (; path.back() != vertex; path.pop_back()) depth[path.back()] = noBody;
    }
    depth[path.back()] = noBody;
    path.clear();
  }
  return cycles;
}

Chains chainsOf(const Problem& problem, const std::vector<Face>& faces) { return Planner(problem, faces).plan(); }

} // namespace snapyard::graph
