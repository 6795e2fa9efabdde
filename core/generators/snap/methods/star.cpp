// Section III-C3: an arm from each connector of the starting piece.
#include "core/generators/snap/methods/selection_method.hpp"
#include "core/parameters/binding.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

class Star final : public SelectionMethod {
public:
  explicit Star(const MethodOptions& options) : mean_(options.armLength), variation_(options.armLengthVar) {}

  std::int64_t largestSize(int starterConnectors) const override {
    return 1 + static_cast<std::int64_t>(starterConnectors) * (mean_ + variation_);
  }

  void begin(Random& random) override { beginArm(random); }

  GuideChoice nextGuide(const Assembly& map, int /*guide*/, Random& random) override {
    constexpr int hub = 0;
    if (++turns_ < length_ && !map.isFull(map.tip())) return {map.tip(), ArmGoesOn, turns_, length_};
    beginArm(random);
    if (map.isFull(hub)) return {GuideChoice::complete, HubFull};
    return {hub, NewArm, std::max(length_, 1)};
  }

  /// The arms grow a piece each in turn, so that none is walled in before it has begun.
  std::vector<Place> plan(const std::vector<FixedPiece>& fixed, Random& random) override {
    std::vector<Chain> arms = chainsOf(fixed);
    std::erase_if(arms, [&](const Chain& arm) {
      return arm.root != 0 || fixed[static_cast<std::size_t>(arm.tip)].freeConnectors == 0;
    });
    arms.resize(arms.size() + static_cast<std::size_t>(fixed[0].freeConnectors), {0, 0, 0});
    std::vector<int> lengths(arms.size());
    for (int& length : lengths) length = std::max(1, drawLength(random));
    std::vector<Place> places = placesOf(fixed);
    for (int ring = 1; ring <= mean_ + variation_; ++ring)
      for (std::size_t arm = 0; arm < arms.size(); ++arm)
        if (ring > arms[arm].length && ring <= lengths[arm]) arms[arm].tip = growFrom(arms[arm].tip, places);
    return places;
  }

private:
  enum Why : std::uint8_t { HubFull, NewArm, ArmGoesOn };

  int drawLength(Random& random) const { return random.between(mean_ - variation_, mean_ + variation_ + 1); }

  void beginArm(Random& random) {
    turns_ = 0;
    length_ = drawLength(random);
  }

  int mean_;
  int variation_;
  int length_ = 0;
  int turns_ = 0;
};

} // namespace

MethodDescription starMethod() {
  return {.choice = {"star", "Star", "An arm from each connector of a central piece."},
          .startsWith = StartsWith::MostConnectors,
          .parameters = {{.name = "armLength",
                          .field = boundTo(&MethodOptions::armLength),
                          .shortName = "al",
                          .label = "Arm length",
                          .help = "The average number of pieces in an arm.",
                          .least = 1,
                          .most = largestMap,
                          .usualMost = 30,
                          .unit = "pieces"},
                         {.name = "armLengthVar",
                          .field = boundTo(&MethodOptions::armLengthVar),
                          .shortName = "av",
                          .label = "Arm variation",
                          .help = "How much shorter or longer than the average an arm may be.",
                          .most = largestMap,
                          .usualMost = 10,
                          .unit = "pieces"}},
          .explanations = {"every connector of the starting piece has its arm",
                           "the arm has ended, so a new one of length {a} begins at the centre",
                           "the arm has had {a} of its {b} turns, and grows from the newest piece"},
          .create = createMethod<Star>};
}

} // namespace snapyard::snap
