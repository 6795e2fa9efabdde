// Section III-C4: lines of pieces, each rooted further along the placement order than the last.
#include "core/generators/snap/methods/selection_method.hpp"
#include "core/parameters/binding.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

class Branch final : public SelectionMethod {
public:
  explicit Branch(const MethodOptions& options)
      : count_(options.branchCount), mean_(options.branchLength), variation_(options.branchLengthVar),
        skip_(options.pieceSkip), skipVariation_(options.pieceSkipVar) {}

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

  std::vector<Place> plan(const std::vector<FixedPiece>& fixed, Random& random) override {
    std::vector<Place> places = placesOf(fixed);
    const std::vector<Chain> begun = chainsOf(fixed);
    int root = 0;
    for (std::size_t branch = 0; branch < static_cast<std::size_t>(count_); ++branch) {
      const int length = drawLength(random);
      Chain line = branch < begun.size() ? begun[branch] : Chain{root, static_cast<int>(places.size()), 1};
      if (branch >= begun.size()) places.push_back({Place::Guide::Near, root});
      const bool ended = branch < begun.size() && fixed[static_cast<std::size_t>(line.tip)].freeConnectors == 0;
      for (; !ended && line.length < length; ++line.length) line.tip = growFrom(line.tip, places);
      root = nextRoot(root, random);
    }
    return places;
  }

private:
  enum Why : std::uint8_t { AllBegun, NewBranch, BranchGoesOn, NoRoot };

  int drawLength(Random& random) const { return random.between(mean_ - variation_, mean_ + variation_ + 1); }
  /// The paper prints this fraction the other way up, but its maps were made with this one.
  int rootSpacing() const { return std::max(1, mean_ / count_); }

  /// The 2020 paper's skip, or else the even spacing of the 2022 one.
  int nextRoot(int last, Random& random) const {
    const int skip = skip_ == 0 ? rootSpacing() : random.between(skip_ - skipVariation_, skip_ + skipVariation_ + 1);
    return std::min(last + std::max(skip, 0), 2 * largestMap);
  }

  void beginBranch(Random& random) {
    turns_ = 0;
    length_ = drawLength(random);
    ++begun_;
  }

  int findRoot(const Assembly& map, Random& random) {
    const int jump = rootSpacing();
    int center = landing_ = nextRoot(landing_, random);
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
  int skip_;
  int skipVariation_;
  int landing_ = 0;
  int length_ = 0;
  int turns_ = 0;
  int begun_ = 0;
};

} // namespace

MethodDescription branchMethod() {
  return {.choice = {"branch", "Branch", "Lines of pieces that fork from earlier ones."},
          .startsWith = StartsWith::FewestConnectors,
          .parameters = {{.name = "branchCount",
                          .field = boundTo(&MethodOptions::branchCount),
                          .shortName = "bc",
                          .label = "Branches",
                          .help = "How many branches are begun.",
                          .least = 1,
                          .most = largestMap,
                          .usualMost = 20},
                         {.name = "branchLength",
                          .field = boundTo(&MethodOptions::branchLength),
                          .shortName = "bl",
                          .label = "Branch length",
                          .help = "The average number of pieces in a branch. The published rules add one.",
                          .least = 1,
                          .most = largestMap,
                          .usualMost = 30,
                          .unit = "pieces"},
                         {.name = "branchLengthVar",
                          .field = boundTo(&MethodOptions::branchLengthVar),
                          .shortName = "bv",
                          .label = "Branch variation",
                          .help = "How much shorter or longer than the average a branch may be.",
                          .most = largestMap,
                          .usualMost = 10,
                          .unit = "pieces"},
                         {.name = "pieceSkip",
                          .field = boundTo(&MethodOptions::pieceSkip),
                          .shortName = "ps",
                          .label = "Branch skip",
                          .help = "How many pieces further on each branch is rooted than the last, as in the 2020 "
                                  "paper. At 0, roots are spaced as in the 2022 paper.",
                          .most = largestMap,
                          .usualMost = 20,
                          .unit = "pieces",
                          .rare = true},
                         {.name = "pieceSkipVar",
                          .field = boundTo(&MethodOptions::pieceSkipVar),
                          .shortName = "pv",
                          .label = "Skip variation",
                          .help = "How much shorter or longer a branch skip above 0 may be.",
                          .most = largestMap,
                          .usualMost = 10,
                          .unit = "pieces",
                          .rare = true}},
          .explanations = {"branch {a} was the last one asked for", "branch {a} of {b} is rooted here",
                           "the branch has had {a} of its {b} turns, and grows from the newest piece",
                           "branch {a} has no root, because the pieces near #{b} are full"},
          .create = createMethod<Branch>};
}

} // namespace snapyard::snap
