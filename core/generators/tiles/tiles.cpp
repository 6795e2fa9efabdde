#include "core/generators/tiles/tiles.hpp"

#include "core/base/error.hpp"
#include "core/generators/tiles/details.hpp"
#include "core/generators/tiles/parameters.hpp"
#include "core/generators/tiles/pins.hpp"
#include "core/generators/tiles/set_pieces.hpp"

#include <cmath>

namespace snapyard::tiles {
namespace {

void check(const GeneratorInput& input) {
  const auto catalogue = Catalogue::of(input);
  const Options& options = Options::of(input.settings);
  regionOf(options);
  checkPins(*options.pins, *catalogue);
  const auto query = PathQuery::of(options);
  if (!query || !options.path) return;
  for (const double number : *options.path)
    if (number != std::floor(number))
      throw InputError("tiles.path", "expected whole cells, but found " + numberText(number));
  if (catalogue->set.grid.distance(query->from, query->to) > PathQuery::longest)
    throw InputError("tiles.path", "its ends may be " + counted(PathQuery::longest, "cell") + " apart");
}

} // namespace

const Generator& generator() {
  static const Generator description{
      .name = "tiles",
      .label = "Tile worlds",
      .help = "Endless worlds of square or hex tiles whose borders fit.",
      .initialKit = "towns",
      .parameters = parameters(),
      .check = check,
      .readDetails = Details::fromBytes,
      .metrics = metrics(),
      .startOnKit = startOnKit,
      .followKitEdit = followKitEdit,
      .ownFormat = setFormat(),
  };
  return description;
}

} // namespace snapyard::tiles
