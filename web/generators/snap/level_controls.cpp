#include "web/generators/snap/level_controls.hpp"

#include "core/generators/snap/level_data.hpp"
#include "core/generators/snap/model/piece_lists.hpp"
#include "web/widgets/number_fields.hpp"
#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {
namespace {

/// The parameter's label, with a button at the end of its row. True if that was pressed.
bool headingWithAdd(Ui& ui, const Parameter& parameter, bool full) {
  ui.labelBefore(parameter.label, ui.row());
  return ui.button(parameter.label,
                   {.icon = icon::plus, .caption = "", .tooltip = parameter.help, .quiet = true, .disabled = full});
}

/// An item's fold, with a button that removes it.
struct ItemHeading {
  bool open;
  bool removed;
};

ItemHeading itemHeading(Ui& ui, const std::string& name, const std::string& summary) {
  const ImGuiID id = ImGui::GetID("open");
  bool& open = *ImGui::GetStateStorage()->GetBoolRef(id, false);
  const std::string caption = name + summary;
  if (ui.button(name, {.icon = open ? icon::chevronUp : icon::chevronDown,
                       .caption = caption.c_str(),
                       .width = Ui::room() - ui.row(),
                       .leftAligned = true}))
    open = !open;
  const bool shown = open;
  ImGui::SameLine(0, 0);
  return {shown, ui.button("Remove " + lowerCase(name), {.icon = icon::x, .caption = "", .quiet = true})};
}

std::vector<Choice> reservationsOf(const Kit& kit) {
  std::vector<Choice> choices{{"", "Any free", "Connectors that are not reserved."}};
  Names seen{""};
  for (const Piece& piece : kit.pieces) {
    for (const Connector& connector : piece.connectors) {
      if (contains(seen, connector.reserved)) continue;
      seen.push_back(connector.reserved);
      choices.push_back({connector.reserved, connector.reserved, "Connectors that are reserved under this name."});
    }
  }
  return choices;
}

bool drawPassPieces(Ui& ui, const GeneratorInput& input, snap::Pass& pass) {
  const Role role = pass.type == snap::Pass::Type::Props ? Role::Prop : Role::Structure;
  Names names;
  for (const std::uint32_t kind : snap::passList(input, pass)) names.push_back(input.kit->pieces[kind].name);
  if (!ui.fold("Its pieces", false)) return false;
  bool changed = false;
  for (const Piece& piece : input.kit->pieces) {
    if (piece.role != role || piece.goal || !ui.checkbox(piece.name, contains(names, piece.name))) continue;
    if (std::erase(names, piece.name) == 0) names.push_back(piece.name);
    changed = true;
  }
  if (changed) pass.piecesList = names;
  return changed;
}

/// True if the pass was changed.
bool drawPassField(Ui& ui, const GeneratorInput& input, snap::Pass& pass, const Settings& settings,
                   const Parameter& parameter) {
  if (parameter.type == ValueType::NameList) return drawPassPieces(ui, input, pass);
  const Value& now = settings.value(parameter.name);
  std::optional<Value> value;
  if (parameter.name == "script") {
    const auto typed = ui.textArea("Script of the pass", pass.method.script);
    if (typed) value = readTyped(ui, parameter, *typed);
  } else if (const auto* text = std::get_if<std::string>(&now)) {
    ui.muted(parameter.label, 0.88F);
    value = ui.choices(parameter.choices.empty() ? reservationsOf(*input.kit) : parameter.choices, *text, Ui::room());
  } else if (const auto* number = std::get_if<double>(&now)) {
    const std::string label = "Pass " + lowerCase(parameter.label);
    ui.labelBefore(parameter.label, Ui::column(3));
    if (parameter.type == ValueType::Number) {
      value = numberField(ui, label, *number, parameter.least, parameter.most, Ui::room());
    } else if (const auto whole = integerField(ui, label, static_cast<int>(*number), static_cast<int>(parameter.least),
                                               static_cast<int>(parameter.most), Ui::room())) {
      value = static_cast<double>(*whole);
    }
    ui.tooltip(parameter.help);
  }
  if (!value) return false;
  Settings edited = settings;
  edited.set(parameter.name, *value);
  const snap::Pass::Type typeBefore = pass.type;
  pass = edited.as<snap::Pass>();
  // The pieces of one type of pass are no use to the other.
  if (pass.type != typeBefore) pass.piecesList.reset();
  return true;
}

/// Bounds that hold the map on show, or a box round its last piece of structure.
Box suggestedBox(const Maps& maps, bool asBounds) {
  const auto generated = maps.ownMap();
  if (!generated) return {{asBounds ? 0 : 30, 0, 0}, Vec3(asBounds ? 100 : 12)};
  Bounds around = generated->bounds;
  for (const Placement& placement : generated->map.pieces)
    if (!asBounds && generated->map.kit->pieces[placement.kind].role == Role::Structure)
      around = generated->boundsOf(placement);
  return {glm::round(around.center()), glm::ceil(around.size()) + 2.0};
}

} // namespace

void drawPassesControl(Ui& ui, Notices& notices, Document& document, const Parameter& parameter) {
  const GeneratorInput input = document.recipe().input;
  std::vector<snap::Pass> passes = *snap::optionsOf(input).passes;
  const auto save = [&](Document::Gesture gesture) {
    setList(notices, document, &snap::Options::passes, passes, gesture);
  };
  if (headingWithAdd(ui, parameter, passes.size() == snap::mostPasses)) {
    passes.push_back({.method = {.maxPieces = 4}});
    save(Document::noGesture);
  }
  for (std::size_t index = 0; index < passes.size(); ++index) {
    const Settings pass = snap::settingsOf(passes[index]);
    const bool props = passes[index].type == snap::Pass::Type::Props;
    ImGui::PushID(static_cast<int>(index));
    const auto [open, removed] = itemHeading(ui, "Pass " + std::to_string(index + 1), props ? ": props" : ": rooms");
    for (const Parameter& field : pass.parameters()) {
      if (!open || !pass.isUsed(field) || field.rare || (props && field.section == "Layout")) continue;
      if (drawPassField(ui, input, passes[index], pass, field)) save(ImGui::GetItemID());
    }
    ImGui::PopID();
    if (!removed) continue;
    passes.erase(passes.begin() + static_cast<std::ptrdiff_t>(index));
    return save(Document::noGesture);
  }
}

void drawBoxesControl(Ui& ui, Notices& notices, Document& document, const Maps& maps, const Parameter& parameter) {
  const bool asBounds = &parameter == &document.recipe().input.settings.parameterOf(&snap::Options::bounds);
  const auto member = asBounds ? &snap::Options::bounds : &snap::Options::keepOut;
  std::vector<Box> boxes = *(snap::optionsOf(document.recipe().input).*member);
  const auto save = [&](Document::Gesture gesture) { setList(notices, document, member, boxes, gesture); };
  if (headingWithAdd(ui, parameter, boxes.size() == (asBounds ? 1 : snap::mostKeepOuts))) {
    boxes.push_back(suggestedBox(maps, asBounds));
    save(Document::noGesture);
  }
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    ImGui::PushID(static_cast<int>(index));
    const auto [open, removed] = itemHeading(ui, asBounds ? "Bounding box" : "Box " + std::to_string(index + 1), "");
    const auto row = [&](const char* label, Vec3& vector, double least) {
      vectorRow(ui, label, vector, least, [&](int axis, double value) {
        vector[axis] = value;
        save(ImGui::GetItemID());
      });
    };
    if (open) row("Centre", boxes[index].center, -10'000);
    if (open) row("Box size", boxes[index].size, 0);
    ImGui::PopID();
    if (!removed) continue;
    boxes.erase(boxes.begin() + static_cast<std::ptrdiff_t>(index));
    return save(Document::noGesture);
  }
}

} // namespace snapyard::web
