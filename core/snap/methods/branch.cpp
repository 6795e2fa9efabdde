// Section III-C4: lines of pieces, each rooted further along the placement order than the last.
#include "core/snap/parameters.hpp"
#include "core/snap/selection_method.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

enum Why : std::uint8_t { AllBegun, NewBranch, BranchGoesOn, NoRoot };

class Branch final : public SelectionMethod {
public:
  explicit Branch(const Settings& settings)
      : count_(settings.integer("branchCount")), mean_(settings.integer("branchLength")),
        variation_(settings.integer("branchLengthVar")) {}

  std::int64_t largestSize(int /*starterConnectors*/) const override {
    return 1 + static_cast<std::int64_t>(count_) * (mean_ + variation_ + 1);
  }

  void begin(Random& random) override { beginBranch(random); }

  GuideChoice nextGuide(const Assembly& map, int /*guide*/, Random& random) override {
    if (turns_ < length_ && !map.isFull(map.tip())) return {map.tip(), BranchGoesOn, ++turns_, length_ + 1};
    if (begun_ >= count_) return {GuideChoice::complete, AllBegun, count_};
    const int root = findRoot(map, random);
    beginBranch(random);
    if (map.isFull(root)) return {GuideChoice::stalled, NoRoot, begun_, root + 1};
    return {root, NewBranch, begun_, count_};
  }

  std::vector<Place> plan(int /*starterConnectors*/, Random& random) const override {
    std::vector<Place> places(1);
    for (int branch = 0; branch < count_; ++branch) {
      const int length = std::max(1, drawLength(random));
      places.push_back({Place::Guide::Near, rootSpacing() * branch, length > 1});
      for (int along = 2; along <= length; ++along)
        places.push_back({Place::Guide::Given, static_cast<int>(places.size()) - 1, along < length});
    }
    return places;
  }

private:
  int drawLength(Random& random) const { return random.between(mean_ - variation_, mean_ + variation_ + 1); }
  /// The paper prints this fraction the other way up, but its maps were made with this one.
  int rootSpacing() const { return std::max(1, mean_ / count_); }

  void beginBranch(Random& random) {
    turns_ = 0;
    length_ = drawLength(random);
    ++begun_;
  }

  int findRoot(const Assembly& map, Random& random) const {
    const int jump = rootSpacing();
    int center = jump * begun_;
    if (center > map.tip()) center = std::max(0, random.between(map.size() - jump, map.size()));
    int root = center;
    for (int tried = 0; tried < jump && map.isFull(root); ++tried) {
      const int reach = tried / 2 + 1;
      root = std::clamp(center + (tried % 2 == 0 ? reach : -reach), 0, map.tip());
    }
    return root;
  }

  int count_;
  int mean_;
  int variation_;
  int length_ = 0;
  int turns_ = 0;
  int begun_ = 0;
};

} // namespace

MethodDescription branchMethod() {
  return {.choice = {"branch", "Branch", "Lines of pieces that fork from earlier ones."},
          .startsWith = StartsWith::FewestConnectors,
          .parameters = {{.name = "branchCount",
                          .shortName = "bc",
                          .label = "Branches",
                          .help = "How many branches are begun.",
                          .initial = 4.0,
                          .least = 1,
                          .most = largestMap,
                          .usualMost = 20},
                         {.name = "branchLength",
                          .shortName = "bl",
                          .label = "Branch length",
                          .help = "The average number of pieces in a branch. The published rules add one.",
                          .initial = 8.0,
                          .least = 1,
                          .most = largestMap,
                          .usualMost = 30,
                          .unit = "pieces"},
                         {.name = "branchLengthVar",
                          .shortName = "bv",
                          .label = "Branch variation",
                          .help = "How much shorter or longer than the average a branch may be.",
                          .initial = 0.0,
                          .most = largestMap,
                          .usualMost = 10,
                          .unit = "pieces"}},
          .explanations = {"branch {a} was the last one asked for", "branch {a} of {b} is rooted here",
                           "the branch has had {a} of its {b} turns, and grows from the newest piece",
                           "branch {a} has no root, because the pieces near #{b} are full"},
          .create = createMethod<Branch>};
}

} // namespace snapyard::snap
