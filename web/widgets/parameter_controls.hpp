#pragma once

#include "web/model/document.hpp"
#include "web/model/look.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/generator_view.hpp"

namespace snapyard::web {

/// The value that was typed, if it is allowed. Any other text is refused.
std::optional<Value> readTyped(Ui& ui, const Parameter& parameter, const TextEdit& typed);

/// A field that edits the recipe at `path` as it is typed in.
void recipeField(Ui& ui, Document& document, const Parameter& parameter, const std::string& path, float width);

/// The control for any parameter, chosen by its type.
class ParameterControls {
public:
  ParameterControls(Ui& ui, Document& document, const Look& look, const GeneratorViews& views)
      : ui_(ui), document_(document), look_(look), views_(views) {}

  void draw(const std::string& block, const Settings& settings, const Parameter& parameter);

private:
  std::optional<Value> numberControl(const Parameter& parameter, const std::string& path, double value);
  /// While the list is unset, the kit's own marks say which pieces are on it.
  std::optional<Value> pieceList(const Parameter& parameter, const Names* listed);
  std::optional<Value> controlFor(const Parameter& parameter, const std::string& path, const Value& value);

  Ui& ui_;
  Document& document_;
  const Look& look_;
  const GeneratorViews& views_;
};

/// A grid of which choices accept which. Gives the relation if it was changed.
std::optional<Relation> relationGrid(Ui& ui, const Parameter& parameter, Relation relation);

} // namespace snapyard::web
