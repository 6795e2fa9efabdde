#include "web/panels/generator_tabs.hpp"

#include "core/recipe/generators.hpp"
#include "core/recipe/presets.hpp"

namespace snapyard::web {

const Generator* pickGenerator(Ui& ui, const Generator& current) {
  std::vector<Choice> tabs;
  for (const Generator* generator : generators()) tabs.push_back({generator->name, generator->label, generator->help});
  const auto picked = ui.choices(tabs, current.name, Ui::room());
  for (const Generator* generator : generators())
    if (generator->name == picked) return generator;
  return nullptr;
}

void GeneratorTabs::switchTo(const Generator& generator) {
  panels_.editing = false;
  if (&generator == document_.recipe().generator) return;
  const Recipe* last = document_.history().lastOf(generator);
  loader_.open(last != nullptr ? *last : exampleOf(generator));
}

void GeneratorTabs::draw() {
  if (const Generator* picked = pickGenerator(ui_, *document_.recipe().generator)) switchTo(*picked);
}

} // namespace snapyard::web
