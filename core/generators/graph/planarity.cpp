#include "core/generators/graph/planarity.hpp"

#include <algorithm>
#include <iterator>

namespace snapyard::graph {
namespace {

constexpr int none = -1;

class LeftRight {
public:
  LeftRight(int vertexCount, const EdgeList& edges) : vertices_(vertexCount), arcs_(edges.size()) {
    for (int edge = 0; edge < std::ssize(edges); ++edge) {
      arcs_[edge].from = edges[edge].first;
      arcs_[edge].to = edges[edge].second;
      vertices_[edges[edge].first].incident.push_back(edge);
      vertices_[edges[edge].second].incident.push_back(edge);
    }
  }

  bool test() {
    for (int vertex = 0; vertex < std::ssize(vertices_); ++vertex) {
      if (vertices_[vertex].height != none) continue;
      vertices_[vertex].height = 0;
      roots_.push_back(vertex);
      orient(vertex);
    }
    sortByNesting();
    return std::all_of(roots_.begin(), roots_.end(), [&](int root) { return testFrom(root); });
  }

  /// After a test that passed. Half-edge 2e leaves the tail of arc e, and 2e + 1 its head.
  std::vector<Face> faces() {
    for (int arc = 0; arc < std::ssize(arcs_); ++arc) arcs_[arc].nesting *= sideOf(arc);
    sortByNesting();
    next_.resize(2 * arcs_.size());
    previous_.resize(next_.size());
    for (const Vertex& vertex : vertices_) {
      const std::size_t count = vertex.incident.size();
      for (std::size_t index = 0; index < count; ++index)
        chain(2 * vertex.incident[index], 2 * vertex.incident[(index + 1) % count]);
    }
    for (const int root : roots_) embed(root);
    std::vector<Face> all;
    std::vector<bool> walked(next_.size());
    for (int first = 0; first < std::ssize(next_); ++first) {
      if (!walked[first]) all.emplace_back();
      for (int half = first; !walked[half]; half = next_[half ^ 1]) {
        walked[half] = true;
        all.back().push_back(half % 2 == 0 ? arcs_[half / 2].from : arcs_[half / 2].to);
      }
    }
    return all;
  }

private:
  struct Vertex {
    /// Once it is oriented, only the arcs that leave it.
    std::vector<int> incident;
    int height = none;
    int parentArc = none;
    int leftHalf = none;
    int rightHalf = none;
  };
  struct Arc {
    int from = 0;
    int to = 0;
    bool oriented = false;
    /// The two lowest heights that back edges from it or beyond return to.
    int low = 0;
    int secondLow = 0;
    int nesting = 0;
    int lowArc = none;
    /// Its side is `side` times that of `reference`.
    int reference = none;
    int side = 1;
    std::size_t stackBottom = 0;
  };
  /// Back edges that must lie on one side.
  struct Run {
    int low = none;
    int high = none;

    bool empty() const { return low == none && high == none; }
  };
  struct Conflict {
    Run left;
    Run right;
  };

  void orient(int vertex) {
    const int height = vertices_[vertex].height;
    for (const int index : vertices_[vertex].incident) {
      Arc& arc = arcs_[index];
      if (std::exchange(arc.oriented, true)) continue;
      if (arc.from != vertex) std::swap(arc.from, arc.to);
      arc.low = arc.secondLow = height;
      if (Vertex& head = vertices_[arc.to]; head.height == none) {
        head.parentArc = index;
        head.height = height + 1;
        orient(arc.to);
      } else {
        arc.low = head.height;
      }
      arc.nesting = 2 * arc.low + (arc.secondLow < height ? 1 : 0);
      if (vertices_[vertex].parentArc == none) continue;
      Arc& parent = arcs_[vertices_[vertex].parentArc];
      parent.secondLow = arc.low < parent.low   ? std::min(parent.low, arc.secondLow)
                         : arc.low > parent.low ? std::min(parent.secondLow, arc.low)
                                                : std::min(parent.secondLow, arc.secondLow);
      parent.low = std::min(parent.low, arc.low);
    }
    std::erase_if(vertices_[vertex].incident, [&](int index) { return arcs_[index].from != vertex; });
  }

  void sortByNesting() {
    for (Vertex& vertex : vertices_)
      std::sort(vertex.incident.begin(), vertex.incident.end(),
                [&](int a, int b) { return std::pair(arcs_[a].nesting, a) < std::pair(arcs_[b].nesting, b); });
  }

  bool testFrom(int index) {
    const Vertex& vertex = vertices_[index];
    for (const int out : vertex.incident) {
      Arc& arc = arcs_[out];
      arc.stackBottom = stack_.size();
      if (out != vertices_[arc.to].parentArc) {
        arc.lowArc = out;
        stack_.push_back({{}, {out, out}});
      } else if (!testFrom(arc.to)) {
        return false;
      }
      if (arc.low >= vertex.height) continue;
      if (out == vertex.incident.front()) {
        arcs_[vertex.parentArc].lowArc = arc.lowArc;
      } else if (!addConstraints(out, vertex.parentArc)) {
        return false;
      }
    }
    if (vertex.parentArc != none) trimBackEdges(vertex.parentArc);
    return true;
  }

  bool clashes(const Run& run, int arc) const { return run.high != none && arcs_[run.high].low > arcs_[arc].low; }

  Conflict pop() {
    const Conflict top = stack_.back();
    stack_.pop_back();
    return top;
  }

  void append(Run& run, const Run& lower) {
    if (lower.empty()) return;
    (run.empty() ? run.high : arcs_[run.low].reference) = lower.high;
    run.low = lower.low;
  }

  bool addConstraints(int arc, int parent) {
    Conflict merged;
    while (stack_.size() > arcs_[arc].stackBottom) {
      Conflict own = pop();
      if (!own.left.empty()) std::swap(own.left, own.right);
      if (!own.left.empty()) return false;
      if (arcs_[own.right.low].low > arcs_[parent].low) {
        append(merged.right, own.right);
      } else {
        arcs_[own.right.low].reference = arcs_[parent].lowArc;
      }
    }
    while (!stack_.empty() && (clashes(stack_.back().left, arc) || clashes(stack_.back().right, arc))) {
      Conflict earlier = pop();
      if (clashes(earlier.right, arc)) std::swap(earlier.left, earlier.right);
      if (clashes(earlier.right, arc)) return false;
      append(merged.right, earlier.right);
      append(merged.left, earlier.left);
    }
    if (!merged.left.empty() || !merged.right.empty()) stack_.push_back(merged);
    return true;
  }

  int lowestOf(const Conflict& conflict) const {
    if (conflict.left.empty()) return arcs_[conflict.right.low].low;
    if (conflict.right.empty()) return arcs_[conflict.left.low].low;
    return std::min(arcs_[conflict.left.low].low, arcs_[conflict.right.low].low);
  }

  void trim(Run& run, const Run& opposite, int vertex) {
    while (run.high != none && arcs_[run.high].to == vertex) run.high = arcs_[run.high].reference;
    if (run.high != none || run.low == none) return;
    arcs_[run.low].reference = opposite.low;
    arcs_[run.low].side = -1;
    run.low = none;
  }

  /// Drops the back edges that end at the tail of a tree arc.
  void trimBackEdges(int index) {
    Arc& arc = arcs_[index];
    const int height = vertices_[arc.from].height;
    while (!stack_.empty() && lowestOf(stack_.back()) == height)
      if (const Conflict done = pop(); done.left.low != none) arcs_[done.left.low].side = -1;
    if (stack_.empty()) return;
    auto& [left, right] = stack_.back();
    trim(left, right, arc.from);
    trim(right, left, arc.from);
    if (arc.low >= height) return;
    const bool leftIsHigher = left.high != none && (right.high == none || arcs_[left.high].low > arcs_[right.high].low);
    arc.reference = leftIsHigher ? left.high : right.high;
  }

  int sideOf(int index) {
    std::vector<int> path;
    for (int at = index; arcs_[at].reference != none; at = arcs_[at].reference) path.push_back(at);
    for (; !path.empty(); path.pop_back()) {
      Arc& arc = arcs_[path.back()];
      arc.side *= arcs_[std::exchange(arc.reference, none)].side;
    }
    return arcs_[index].side;
  }

  void chain(int first, int second) {
    next_[first] = second;
    previous_[second] = first;
  }

  void insertAfter(int place, int half) {
    chain(half, next_[place]);
    chain(place, half);
  }

  void embed(int vertex) {
    for (const int out : vertices_[vertex].incident) {
      Vertex& head = vertices_[arcs_[out].to];
      const int back = 2 * out + 1;
      if (out == head.parentArc) {
        head.incident.empty() ? chain(back, back) : insertAfter(previous_[2 * head.incident.front()], back);
        vertices_[vertex].leftHalf = vertices_[vertex].rightHalf = 2 * out;
        embed(arcs_[out].to);
      } else if (arcs_[out].side == 1) {
        insertAfter(head.rightHalf, back);
      } else {
        insertAfter(previous_[head.leftHalf], back);
        head.leftHalf = back;
      }
    }
  }

  std::vector<Vertex> vertices_;
  std::vector<Arc> arcs_;
  std::vector<int> roots_;
  std::vector<Conflict> stack_;
  /// The half-edges round each vertex, in turn.
  std::vector<int> next_;
  std::vector<int> previous_;
};

/// Numbers the vertices afresh, so that a test costs no more than the edges that are left.
bool isPlanar(const EdgeList& edges) {
  int highest = 0;
  for (const auto& [a, b] : edges) highest = std::max({highest, a, b});
  std::vector<int> numbers(highest + 1, none);
  int count = 0;
  const auto numberOf = [&](int vertex) {
    return numbers[vertex] == none ? numbers[vertex] = count++ : numbers[vertex];
  };
  EdgeList renumbered;
  for (const auto& [a, b] : edges) {
    const int first = numberOf(a);
    renumbered.emplace_back(first, numberOf(b));
  }
  return LeftRight(count, renumbered).test();
}

} // namespace

std::optional<std::vector<Face>> facesOf(int vertexCount, const EdgeList& edges) {
  LeftRight graph(vertexCount, edges);
  if (!graph.test()) return std::nullopt;
  return graph.faces();
}

EdgeList kuratowskiSubgraph(EdgeList edges) {
  // Edges go in ever smaller batches. Past a bound on the work, a few more are left than need be.
  constexpr std::size_t mostWork = 4'000'000;
  std::size_t work = 0;
  for (std::size_t batch = edges.size() / 2; batch > 0; batch /= 2) {
    for (std::size_t first = 0; first < edges.size() && work < mostWork; work += edges.size()) {
      EdgeList rest = edges;
      rest.erase(rest.begin() + static_cast<int>(first),
                 rest.begin() + static_cast<int>(std::min(first + batch, edges.size())));
      if (isPlanar(rest)) {
        first += batch;
      } else {
        edges = std::move(rest);
      }
    }
  }
  return edges;
}

} // namespace snapyard::graph
