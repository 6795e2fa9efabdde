// Section III-C1: fill every connector of one piece, then move to the next.
#include "core/generators/snap/methods/selection_method.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

class Arena final : public SelectionMethod {
public:
  explicit Arena(const MethodOptions& options) : maxPieces_(options.maxPieces) {}

  std::int64_t largestSize(int /*starterConnectors*/) const override { return maxPieces_; }

  GuideChoice nextGuide(const Assembly& map, int guide, Random& /*random*/) override {
    if (map.size() >= maxPieces_) return {GuideChoice::complete, Reached, maxPieces_};
    if (!map.isFull(guide)) return {guide, StillFree};
    if (guide == map.tip()) return {GuideChoice::stalled, AllFull};
    return {guide + 1, NextInOrder};
  }

  std::vector<Place> plan(const std::vector<FixedPiece>& fixed, Random& /*random*/) override {
    return std::vector<Place>(std::max(fixed.size(), static_cast<std::size_t>(maxPieces_)), {Place::Guide::Earliest});
  }

private:
  enum Why : std::uint8_t { Reached, StillFree, NextInOrder, AllFull };

  int maxPieces_;
};

} // namespace

MethodDescription arenaMethod() {
  return {.choice = {"arena", "Arena", "Spreads in all directions from the starting piece."},
          .startsWith = StartsWith::MostConnectors,
          .parameters = {maxPiecesParameter()},
          .explanations = {"the map has all {a} pieces that were asked for", "it still has a free connector",
                           "the last guide is full, and this piece was placed right after it",
                           "no piece has a free connector left"},
          .create = createMethod<Arena>};
}

} // namespace snapyard::snap
