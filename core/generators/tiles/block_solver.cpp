// Row by row under arc consistency. A draw that empties a cell is taken back and struck out. When that empties one
// too, the cells round it are cleared and drawn again, further out each time, and in the end the whole block.
#include "core/generators/tiles/block_solver.hpp"

#include "core/base/hash.hpp"
#include "core/generators/tiles/propagator.hpp"

#include <numeric>

namespace snapyard::tiles {
namespace {

/// After a dead end in the last rows, they go column by column. Row by row, the gap to the rim breaks into pockets
/// that cannot be closed.
constexpr int closingRows = 7;
/// So many repairs without getting further, and it starts again.
constexpr int longestStreak = 16;

template <int FixedWords, int FixedDirections> class RowSolver final : public BlockSolver {
public:
  RowSolver(const Rules& rules, bool checksRepairs)
      : rules_(rules), checksRepairs_(checksRepairs), arcs_(rules), scratch_(arcs_.words()), options_(rules.count),
        sums_(rules.count) {}

  bool solve(Patch& patch, const Task& task) override {
    if (!arcs_.begin(patch, task.demands)) return false;
    task_ = &task;
    random_ = task.seed;
    shape_ = {0, 0, patch.rect.width, patch.rect.depth};
    inside_ = shape_.grown(-1);
    lastStep_ = arcs_.steps + std::int64_t{task.effort} * inside_.area() * rules_.layers;
    beforeTargets_ = arcs_.domains;
    kept_.assign(task.keep ? patch.values.begin() : patch.values.end(), patch.values.end());
    values_ = patch.values;
    while (!fill() || (checksRepairs_ && inDoubt_ && hasConflict())) {
      if (spent()) return false;
      arcs_.domains = beforeTargets_;
    }
    patch.values = values_;
    return true;
  }

  std::vector<int> candidates(const Patch& patch, std::span<const Demand> demands) override {
    if (!arcs_.begin(patch, demands)) return {};
    std::vector<int> counts(patch.values.size());
    for (int node = 0; node < static_cast<int>(counts.size()); ++node)
      forEachBit(arcs_.domain(node), arcs_.words(), [&](Variant) { ++counts[node]; });
    return counts;
  }

  Mask candidatesAt(const Patch& patch, Cell cell) override {
    Mask left(rules_.count);
    if (!arcs_.begin(patch, {})) return left;
    for (int layer = 0; layer < rules_.layers; ++layer)
      forEachBit(arcs_.domain(patch.rect.indexOf(cell) * rules_.layers + layer), arcs_.words(),
                 [&](Variant variant) { left.add(variant); });
    return left;
  }

private:
  std::uint64_t draw() { return mixBits(random_ += 0x9e3779b97f4a7c15ULL); }
  bool spent() const { return arcs_.steps > lastStep_; }

  bool hasConflict() const {
    Patch filled(shape_, rules_.layers);
    filled.values = values_;
    for (int index = 0; index < inside_.area(); ++index)
      if (rules_.hasConflictAt(filled, inside_.cellAt(index))) return true;
    return false;
  }

  /// One try at the whole block.
  bool fill() {
    inDoubt_ = false;
    arrange(shape_.depth - 1);
    for (const int node : order_) values_[node] = noVariant;
    if (!task_->targets.empty() && !task_->keep) meetTargets();
    start_ = arcs_.domains;
    const int closing = std::max(1, shape_.depth - 1 - closingRows);
    bool byColumns = false;
    int furthest = -1;
    int streak = 0;
    for (int position = 0; position < static_cast<int>(order_.size());) {
      const int node = order_[position];
      if (values_[node] != noVariant || decide(node)) {
        ++position;
        continue;
      }
      streak = position > furthest ? 0 : streak + 1;
      furthest = std::max(furthest, position);
      if (spent() || streak > longestStreak) return false;
      const Cell cell = shape_.cellAt(node / rules_.layers);
      Rect box = Rect::around(cell, 1 + streak + static_cast<int>(draw() % 2));
      if (cell.z >= closing && !byColumns) {
        byColumns = true;
        arrange(closing);
        box = {0, closing, shape_.width, shape_.depth};
        furthest = -1;
      }
      position = clear(box.within(inside_));
    }
    return true;
  }

  /// Row by row before the row `closing`, and column by column from there.
  void arrange(int closing) {
    const int layers = rules_.layers;
    order_.resize(inside_.area() * layers);
    int* next = order_.data();
    for (int z = 1; z < closing; ++z, next += inside_.width * layers)
      std::iota(next, next + inside_.width * layers, shape_.indexOf({1, z}) * layers);
    for (int x = 1; x <= inside_.width; ++x)
      for (int z = closing; z <= inside_.depth; ++z, next += layers)
        std::iota(next, next + layers, shape_.indexOf({x, z}) * layers);
  }

  /// Each target that can still be met becomes a rule, so propagation lays out the transitions before any draw.
  void meetTargets() {
    for (const int node : order_)
      if (const int group = task_->targets[node / rules_.layers].group; group >= 0)
        arcs_.attempt(node, rules_.ofGroup[group].words.data());
    if (rules_.ofLevel.size() == 1) return;
    for (const int node : order_)
      arcs_.attempt(node,
                    rules_.ofLevel[task_->targets[node / rules_.layers].level - rules_.catalogue->lowest].words.data());
  }

  double weightAt(int node, Variant variant) const {
    double weight = weights[variant];
    if (!task_->targets.empty()) weight *= task_->targets[node / rules_.layers].factorFor(rules_, variant);
    for (int direction = 0; direction < rules_.directions && rules_.weighsPairs; ++direction) {
      const int next = arcs_.neighborOf(node, direction);
      const bool meets = direction < rules_.sides || next / rules_.layers == node / rules_.layers;
      if (meets && values_[next] != noVariant) weight *= rules_.weightOfPair(variant, direction, values_[next]);
    }
    return weight;
  }

  /// False if no variant is left for the node. The domains are consistent either way.
  bool decide(int node) {
    const bool plain = task_->targets.empty() && !rules_.weighsPairs;
    for (;;) {
      int count = 0;
      double total = 0;
      forEachBit(arcs_.domain(node), arcs_.words(), [&](Variant variant) {
        total += plain ? weights[variant] : weightAt(node, variant);
        options_[count] = variant;
        sums_[count++] = total;
      });
      if (count == 1) {
        values_[node] = options_[0];
        return true;
      }
      const double target = (static_cast<std::uint32_t>(draw()) + 0.5) * (total / 4294967296.0);
      int index = 0;
      for (int option = 0; option + 1 < count; ++option) index += sums_[option] <= target ? 1 : 0;
      Variant chosen = options_[index];
      if (!kept_.empty() && std::binary_search(options_.begin(), options_.begin() + count, kept_[node]))
        chosen = kept_[node];

      for (int word = 0; word < arcs_.words(); ++word)
        scratch_[word] = word == chosen / 64 ? Word{1} << (chosen % 64) : 0;
      if (arcs_.attempt(node, scratch_.data())) {
        values_[node] = chosen;
        return true;
      }
      for (int word = 0; word < arcs_.words(); ++word) scratch_[word] = ~scratch_[word];
      if (spent() || !arcs_.attempt(node, scratch_.data())) return false;
    }
  }

  /// Forgets the draws and targets in the box, and all that followed from them. Gives the position to go on from.
  int clear(const Rect& box) {
    ++repairs;
    const int layers = rules_.layers;
    const int words = arcs_.words();
    for (int z = box.z; z < box.z + box.depth; ++z) {
      const int first = shape_.indexOf({box.x, z}) * layers;
      std::fill_n(&values_[first], box.width * layers, noVariant);
      if (!kept_.empty()) std::fill_n(&kept_[first], box.width * layers, noVariant);
      std::copy_n(&beforeTargets_[first * words], box.width * layers * words, &start_[first * words]);
    }
    const auto isOpen = [&](int node) { return values_[node] == noVariant; };
    const auto from = std::find_if(order_.begin(), order_.end(), isOpen);
    for (auto node = from; node != order_.end(); ++node) {
      if (!isOpen(*node)) continue;
      std::copy_n(&start_[*node * words], words, arcs_.domain(*node));
      for (int direction = 0; direction < arcs_.directions(); ++direction)
        if (const int next = arcs_.neighborOf(*node, direction); !isOpen(next)) arcs_.enqueue(next);
    }
    arcs_.steps += static_cast<int>(order_.size()) / 16 + 1;
    // It can fail where the box, rid of its targets, meets cells that still have theirs.
    if (!arcs_.propagate()) inDoubt_ = true;
    return static_cast<int>(from - order_.begin());
  }

  const Rules& rules_;
  bool checksRepairs_;
  /// Whether a repair of this try has left the domains inconsistent.
  bool inDoubt_ = false;
  Propagator<FixedWords, FixedDirections> arcs_;
  const Task* task_ = nullptr;
  std::uint64_t random_ = 0;
  std::int64_t lastStep_ = 0;
  /// The patch and the part within its rim, counted from its first cell.
  Rect shape_;
  Rect inside_;
  std::vector<int> order_;
  std::vector<Variant> values_;
  std::vector<Variant> kept_;
  /// The domains before any draw, and before any target too.
  std::vector<Word> start_;
  std::vector<Word> beforeTargets_;
  std::vector<Word> scratch_;
  std::vector<Variant> options_;
  std::vector<double> sums_;
};

} // namespace

std::unique_ptr<BlockSolver> BlockSolver::make(const Rules& rules, Compensation compensation, bool checksRepairs) {
  std::unique_ptr<BlockSolver> solver;
  if (rules.count > 64) {
    solver = std::make_unique<RowSolver<0, 0>>(rules, checksRepairs);
  } else if (rules.directions == 4) {
    solver = std::make_unique<RowSolver<1, 4>>(rules, checksRepairs);
  } else {
    solver = std::make_unique<RowSolver<1, 0>>(rules, checksRepairs);
  }
  solver->weights = rules.weights(compensation);
  return solver;
}

} // namespace snapyard::tiles
