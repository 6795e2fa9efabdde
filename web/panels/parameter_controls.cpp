#include "web/panels/parameter_controls.hpp"

#include "core/base/error.hpp"
#include "core/recipe/edits.hpp"
#include "web/view/scene_colors.hpp"

#include <algorithm>
#include <set>

namespace snapyard::web {
namespace {

std::string helpFor(const Parameter& parameter) {
  return parameter.help + (parameter.fromPaper ? "\nIn the paper: " + parameter.name : "");
}

/// Rounded to a step that suits the slider's range. The default can always be reached.
double sliderValue(const Parameter& parameter, double from, double to, double share) {
  const double perUnit = parameter.type == ValueType::Integer || to - from > 20 ? (to > 1000 ? 0.02 : 1) : 20;
  const double value = std::round((from + (to - from) * share) * perUnit) / perUnit;
  const double initial = std::get<double>(parameter.initial);
  return std::abs(value - initial) < 0.5 / perUnit ? initial : std::clamp(value, parameter.least, parameter.most);
}

std::optional<Value> numberControl(Screen& screen, const Parameter& parameter, const std::string& path, double value) {
  Ui& ui = screen.ui;
  const float fieldWidth = ui.px(104);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, ui.px(1));
  ui.labelBefore(parameter.label, fieldWidth);
  recipeField(screen, parameter, path, fieldWidth);
  ImGui::PopStyleVar();
  const double from = std::max(parameter.least, 0.0);
  const double to = parameter.usualMost > 0 ? parameter.usualMost : parameter.most;
  const auto share = ui.slider(parameter.label + " slider", (value - from) / (to - from), Ui::room(), ui.row() * 0.6F);
  ui.tooltip(helpFor(parameter));
  if (!share) return std::nullopt;
  return sliderValue(parameter, from, to, *share);
}

/// While the list is unset, the kit's own marks say which pieces are on it.
std::optional<Value> pieceList(Screen& screen, const Parameter& parameter, const Names* listed) {
  const Kit& kit = *screen.workspace.recipe().input.kit;
  const Starter leftOut = parameter.usedWhen.name.empty() ? Starter::Only : Starter::No;
  const auto byDefault = [&](const Piece& piece) {
    return piece.enabled && piece.starter != leftOut && piece.role == Role::Structure;
  };
  std::set<std::string_view> named;
  if (listed != nullptr) named.insert(listed->begin(), listed->end());
  const auto isOn = [&](const Piece& piece) {
    return listed != nullptr ? named.contains(piece.name) : byDefault(piece);
  };
  screen.ui.muted(parameter.label);
  screen.ui.tooltip(helpFor(parameter));
  const Piece* toggled = nullptr;
  if (!ImGui::BeginTable("pieces", 2, ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoPadOuterX))
    return std::nullopt;
  const bool byKind = screen.workspace.look().text("coloring") == "piece";
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind) {
    const Piece& piece = kit.pieces[kind];
    if (piece.role != Role::Structure) continue;
    ImGui::TableNextColumn();
    ImGui::PushID(static_cast<int>(kind));
    const std::string help =
        piece.name + ": " + counted(static_cast<std::int64_t>(piece.connectors.size()), "connector");
    if (screen.ui.checkbox(piece.name, isOn(piece), help, byKind ? std::optional(colors::ofKind(kind)) : std::nullopt))
      toggled = &piece;
    ImGui::PopID();
  }
  ImGui::EndTable();
  if (toggled == nullptr) return std::nullopt;
  Names names;
  bool asTheKitHasIt = true;
  for (const Piece& piece : kit.pieces) {
    const bool on = isOn(piece) != (piece.name == toggled->name);
    if (on) names.push_back(piece.name);
    asTheKitHasIt = asTheKitHasIt && on == byDefault(piece);
  }
  return asTheKitHasIt ? Value() : Value(names);
}

std::optional<Value> controlFor(Screen& screen, const Parameter& parameter, const std::string& path,
                                const Value& value) {
  Ui& ui = screen.ui;
  switch (parameter.type) {
  case ValueType::Flag:
    if (ui.checkbox(parameter.label, std::get<bool>(value), helpFor(parameter))) return !std::get<bool>(value);
    break;
  case ValueType::Integer:
  case ValueType::Number: return numberControl(screen, parameter, path, std::get<double>(value));
  case ValueType::Choice: {
    ui.muted(parameter.label);
    ui.tooltip(helpFor(parameter));
    std::vector<Choice> options = parameter.choices;
    for (Choice& option : options) option.help += parameter.fromPaper ? "\nIn the paper: " + parameter.name : "";
    return ui.choices(options, std::get<std::string>(value), Ui::room());
  }
  case ValueType::NameList: return pieceList(screen, parameter, std::get_if<Names>(&value));
  case ValueType::ChoiceRelation: {
    const bool open = ui.fold(parameter.label, false);
    ui.tooltip(helpFor(parameter));
    if (open) return relationGrid(ui, parameter, std::get<Relation>(value));
    break;
  }
  case ValueType::Text:
  case ValueType::NumberList:
    ui.muted(parameter.label);
    recipeField(screen, parameter, path, Ui::room());
    break;
  case ValueType::Data: screen.view().drawControl(screen, parameter); break;
  }
  return std::nullopt;
}

} // namespace

std::optional<Value> readTyped(Screen& screen, const Parameter& parameter, const TextEdit& typed) {
  std::string text = typed.text;
  // Many keyboards have a comma for the decimal point.
  if (parameter.type == ValueType::Number) std::replace(text.begin(), text.end(), ',', '.');
  try {
    return valueFromText(parameter, text, parameter.label);
  } catch (const InputError& error) {
    if (typed.finished) screen.workspace.notify(error.what(), true);
    return std::nullopt;
  }
}

void recipeField(Screen& screen, const Parameter& parameter, const std::string& path, float width) {
  const auto typed =
      screen.ui.textField(parameter.label, textAt(screen.workspace.recipe(), path), width, parameter.unit);
  if (const auto value = typed ? readTyped(screen, parameter, *typed) : std::nullopt)
    screen.workspace.set(path, valueToText(parameter, *value), ImGui::GetItemID());
  screen.ui.tooltip(helpFor(parameter));
}

void parameterControl(Screen& screen, const std::string& block, const Settings& settings, const Parameter& parameter) {
  const std::string path = block + "." + parameter.name;
  ImGui::PushID(path.c_str());
  if (const auto value = controlFor(screen, parameter, path, settings.value(parameter.name))) {
    // A slider's last value comes as it is let go, and belongs to the same gesture.
    const bool dragged = parameter.type == ValueType::Integer || parameter.type == ValueType::Number;
    screen.workspace.set(path, valueToText(parameter, *value), dragged ? ImGui::GetID("drag") : Document::noGesture);
  }
  ImGui::PopID();
}

} // namespace snapyard::web
