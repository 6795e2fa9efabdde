#include "web/widgets/kit_choice.hpp"

#include "core/kit/built_in_kits.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"

namespace snapyard::web {
namespace {

/// The document's, or else one that the visitor last had under another generator whose pieces join in the same way.
std::shared_ptr<const Kit> ownKitOf(const Document& document) {
  if (!isBuiltIn(document.recipe().input.kit)) return document.recipe().input.kit;
  for (const Generator* generator : generators())
    if (const Recipe* last = document.history().lastOf(*generator); generator != document.recipe().generator &&
                                                                    generator->joinsByConnectors && last != nullptr &&
                                                                    !isBuiltIn(last->input.kit))
      return last->input.kit;
  return nullptr;
}

} // namespace

void drawKitChoice(Ui& ui, Document& document, CameraRig& rig) {
  const std::shared_ptr<const Kit> kit = document.recipe().input.kit;
  const std::shared_ptr<const Kit> own = ownKitOf(document);
  std::vector<Choice> options;
  if (!document.recipe().generator->needsKit()) options.push_back({"", "None", "Rooms are plain blocks."});
  for (const std::string& name : builtInKitNames())
    options.push_back({name, capitalised(name), "The built-in " + name + " kit of pieces."});
  if (own) options.push_back({"own", "Own", own->name});
  const std::string current = kit == own ? "own" : kit->name;
  const auto picked = ui.choices(options, current, Ui::room());
  if (!picked || picked == current) return;
  Recipe next = document.recipe();
  switchKit(next, picked == "own" ? own : builtInKit(*picked));
  rig.frame();
  document.edit(std::move(next));
}

} // namespace snapyard::web
