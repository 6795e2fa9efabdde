#include "web/generators/snap/level_controls.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/generators/snap/parameters.hpp"
#include "core/generators/snap/piece_lists.hpp"
#include "web/widgets/number_fields.hpp"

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

bool drawPassPieces(Ui& ui, const GeneratorInput& input, Settings& pass) {
  const Role role = pass.text("type") == "props" ? Role::Prop : Role::Structure;
  Names names;
  for (const std::uint32_t kind : snap::passList(input, pass)) names.push_back(input.kit->pieces[kind].name);
  if (!ui.fold("Its pieces", false)) return false;
  bool changed = false;
  for (const Piece& piece : input.kit->pieces) {
    if (piece.role != role || piece.goal || !ui.checkbox(piece.name, contains(names, piece.name))) continue;
    if (std::erase(names, piece.name) == 0) names.push_back(piece.name);
    changed = true;
  }
  if (changed) pass.set("piecesList", names);
  return changed;
}

/// True if the pass was changed.
bool drawPassField(Ui& ui, const GeneratorInput& input, Settings& pass, const Parameter& parameter) {
  std::optional<Value> value;
  if (parameter.type == ValueType::NameList) return drawPassPieces(ui, input, pass);
  if (parameter.type == ValueType::Choice || parameter.type == ValueType::Text) {
    ui.muted(parameter.label, 0.88F);
    const std::vector<Choice> choices = parameter.choices.empty() ? reservationsOf(*input.kit) : parameter.choices;
    value = ui.choices(choices, pass.text(parameter.name), Ui::room());
  } else if (parameter.type == ValueType::Integer || parameter.type == ValueType::Number) {
    ui.labelBefore(parameter.label, Ui::column(3));
    const auto typed = numberField(ui, "Pass " + lowerCase(parameter.label), pass.number(parameter.name),
                                   parameter.least, parameter.most, Ui::room());
    ui.tooltip(parameter.help);
    if (typed) value = parameter.type == ValueType::Integer ? std::floor(*typed) : *typed;
  }
  if (!value) return false;
  pass.set(parameter.name, *value);
  // The pieces of one type of pass are no use to the other.
  if (parameter.name == "type") pass.set("piecesList", {});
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

void setList(Notices& notices, Document& document, std::string_view name, const Json& list, Document::Gesture gesture) {
  Recipe next = document.recipe();
  try {
    next.input.settings.setData(name, list);
  } catch (const InputError& error) {
    return notices.refuse(error.what());
  }
  document.edit(std::move(next), gesture);
}

void drawPassesControl(Ui& ui, Notices& notices, Document& document, const Parameter& parameter) {
  const GeneratorInput input = document.recipe().input;
  std::vector<Settings> passes = snap::passesOf(input.settings);
  const auto save = [&](Document::Gesture gesture) {
    setList(notices, document, parameter.name, snap::passesToJson(passes), gesture);
  };
  if (headingWithAdd(ui, parameter, passes.size() == snap::mostPasses)) {
    passes.emplace_back(snap::passParameters()).set("maxPieces", 4.0);
    save(Document::noGesture);
  }
  for (std::size_t index = 0; index < passes.size(); ++index) {
    Settings& pass = passes[index];
    const bool props = pass.text("type") == "props";
    ImGui::PushID(static_cast<int>(index));
    const auto [open, removed] = itemHeading(ui, "Pass " + std::to_string(index + 1), props ? ": props" : ": rooms");
    for (const Parameter& field : pass.parameters()) {
      if (!open || !pass.isUsed(field) || field.rare || (props && field.section == "Layout")) continue;
      if (drawPassField(ui, input, pass, field)) save(ImGui::GetItemID());
    }
    ImGui::PopID();
    if (!removed) continue;
    passes.erase(passes.begin() + static_cast<std::ptrdiff_t>(index));
    return save(Document::noGesture);
  }
}

void drawBoxesControl(Ui& ui, Notices& notices, Document& document, const Maps& maps, const Parameter& parameter) {
  const bool asBounds = parameter.name == "bounds";
  std::vector<Box> boxes = snap::boxesOf(document.recipe().input.settings, parameter.name);
  const auto save = [&](Document::Gesture gesture) {
    setList(notices, document, parameter.name, snap::boxesToJson(boxes), gesture);
  };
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
