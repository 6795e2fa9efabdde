#include "web/widgets/parameter_controls.hpp"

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

} // namespace

std::optional<Value> ParameterControls::numberControl(const Parameter& parameter, const std::string& path,
                                                      double value) {
  const float fieldWidth = ui_.px(104);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, ui_.px(1));
  ui_.labelBefore(parameter.label, fieldWidth);
  recipeField(ui_, document_, parameter, path, fieldWidth);
  ImGui::PopStyleVar();
  const double from = std::max(parameter.least, 0.0);
  const double to = parameter.usualMost > 0 ? parameter.usualMost : parameter.most;
  const auto share = ui_.slider(parameter.label + " slider", (value - from) / (to - from), numberText(value),
                                Ui::room(), ui_.row() * 0.6F);
  ui_.tooltip(helpFor(parameter));
  if (!share) return std::nullopt;
  return sliderValue(parameter, from, to, *share);
}

std::optional<Value> ParameterControls::pieceList(const Parameter& parameter, const Names* listed) {
  const Kit& kit = *document_.recipe().input.kit;
  const Starter leftOut = parameter.usedWhen.name.empty() ? Starter::Only : Starter::No;
  const auto byDefault = [&](const Piece& piece) {
    return piece.enabled && piece.starter != leftOut && piece.role == Role::Structure;
  };
  std::set<std::string_view> named;
  if (listed != nullptr) named.insert(listed->begin(), listed->end());
  const auto isOn = [&](const Piece& piece) {
    return listed != nullptr ? named.contains(piece.name) : byDefault(piece);
  };
  ui_.muted(parameter.label);
  ui_.ringIfNamed(parameter.label);
  ui_.tooltip(helpFor(parameter));
  const Piece* toggled = nullptr;
  if (!ImGui::BeginTable("pieces", 2, ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoPadOuterX))
    return std::nullopt;
  const bool byKind = look_.coloring() == "piece";
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind) {
    const Piece& piece = kit.pieces[kind];
    if (piece.role != Role::Structure) continue;
    ImGui::TableNextColumn();
    ImGui::PushID(static_cast<int>(kind));
    const std::string help =
        piece.name + ": " + counted(static_cast<std::int64_t>(piece.connectors.size()), "connector");
    if (ui_.checkbox(piece.name, isOn(piece), help, byKind ? std::optional(colors::ofKind(kind)) : std::nullopt))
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

std::optional<Value> ParameterControls::controlFor(const Parameter& parameter, const std::string& path,
                                                   const Value& value) {
  switch (views_.current().hasControlFor(parameter) ? ValueType::Data : parameter.type) {
  case ValueType::Flag:
    if (ui_.checkbox(parameter.label, std::get<bool>(value), helpFor(parameter))) return !std::get<bool>(value);
    break;
  case ValueType::Integer:
  case ValueType::Number: return numberControl(parameter, path, std::get<double>(value));
  case ValueType::Choice: {
    ui_.muted(parameter.label);
    ui_.ringIfNamed(parameter.label);
    ui_.tooltip(helpFor(parameter));
    std::vector<Choice> options = parameter.choices;
    for (Choice& option : options) option.help += parameter.fromPaper ? "\nIn the paper: " + parameter.name : "";
    return ui_.choices(options, std::get<std::string>(value), Ui::room());
  }
  case ValueType::NameList: return pieceList(parameter, std::get_if<Names>(&value));
  case ValueType::ChoiceRelation: {
    const bool open = ui_.fold(parameter.label, false);
    ui_.tooltip(helpFor(parameter));
    if (open) return relationGrid(ui_, parameter, std::get<Relation>(value));
    break;
  }
  case ValueType::Text:
  case ValueType::NumberList:
    ui_.muted(parameter.label);
    recipeField(ui_, document_, parameter, path, Ui::room());
    break;
  case ValueType::Data: views_.current().drawControl(parameter); break;
  }
  return std::nullopt;
}

std::optional<Value> readTyped(Ui& ui, const Parameter& parameter, const TextEdit& typed) {
  std::string text = typed.text;
  // Many keyboards have a comma for the decimal point.
  if (parameter.type == ValueType::Number) std::replace(text.begin(), text.end(), ',', '.');
  try {
    return valueFromText(parameter, text, parameter.label);
  } catch (const InputError& error) {
    ui.refuse(parameter.label, error.what());
    return std::nullopt;
  }
}

void recipeField(Ui& ui, Document& document, const Parameter& parameter, const std::string& path, float width) {
  const auto typed = ui.textField(parameter.label, textAt(document.recipe(), path), width, parameter.unit);
  if (const auto value = typed ? readTyped(ui, parameter, *typed) : std::nullopt)
    document.set(path, valueToText(parameter, *value), ImGui::GetItemID());
  ui.tooltip(helpFor(parameter));
}

void ParameterControls::draw(const std::string& block, const Settings& settings, const Parameter& parameter) {
  const std::string path = block + "." + parameter.name;
  ImGui::PushID(path.c_str());
  if (const auto value = controlFor(parameter, path, settings.value(parameter.name))) {
    // A slider's last value comes as it is let go, and belongs to the same gesture.
    const bool dragged = parameter.type == ValueType::Integer || parameter.type == ValueType::Number;
    Recipe next = document_.recipe();
    setFromText(next, path, valueToText(parameter, *value));
    views_.current().pieceEditorHooks().finishSettingEdit(next, document_.recipe());
    document_.edit(std::move(next), dragged ? ImGui::GetID("drag") : Document::noGesture);
  }
  ImGui::PopID();
}

} // namespace snapyard::web
