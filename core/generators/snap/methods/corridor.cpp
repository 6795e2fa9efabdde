// Section III-C2: always grow from the newest piece.
#include "core/generators/snap/methods/selection_method.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

class Corridor final : public SelectionMethod {
public:
  explicit Corridor(const MethodOptions& options) : maxPieces_(options.maxPieces) {}

  std::int64_t largestSize(int /*starterConnectors*/) const override { return maxPieces_; }

  GuideChoice nextGuide(const Assembly& map, int /*guide*/, Random& /*random*/) override {
    if (map.size() >= maxPieces_) return {GuideChoice::complete, Reached, maxPieces_};
    return {map.tip(), Newest};
  }

  std::vector<Place> plan(const std::vector<FixedPiece>& fixed, Random& /*random*/) override {
    std::vector<Place> places = placesOf(fixed);
    places.reserve(static_cast<std::size_t>(maxPieces_));
    int tip = static_cast<int>(fixed.size()) - 1;
    while (tip > 0 && fixed[static_cast<std::size_t>(tip)].freeConnectors == 0) --tip;
    while (static_cast<int>(places.size()) < maxPieces_) tip = growFrom(tip, places);
    return places;
  }

private:
  enum Why : std::uint8_t { Reached, Newest };

  int maxPieces_;
};

} // namespace

MethodDescription corridorMethod() {
  return {.choice = {"corridor", "Corridor", "One winding line of pieces."},
          .startsWith = StartsWith::FewestConnectors,
          .parameters = {maxPiecesParameter()},
          .explanations = {"the map has all {a} pieces that were asked for", "a corridor grows from its newest piece"},
          .create = createMethod<Corridor>};
}

} // namespace snapyard::snap
