#include "web/widgets/generator_view.hpp"

#include "core/recipe/generators.hpp"

#include <algorithm>

namespace snapyard::web {

GeneratorView& GeneratorViews::of(const Generator& generator) const {
  const auto found = std::find(generators().begin(), generators().end(), &generator);
  return *views_[static_cast<std::size_t>(found - generators().begin())];
}

} // namespace snapyard::web
