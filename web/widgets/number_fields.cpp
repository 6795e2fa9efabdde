#include "web/widgets/number_fields.hpp"

#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {
namespace {

std::optional<double> readNumber(Ui& ui, const std::optional<TextEdit>& typed, const std::string& label, ValueType type,
                                 double least, double most) {
  if (!typed) return std::nullopt;
  const auto read = readTyped(ui, {.label = label, .type = type, .initial = 0.0, .least = least, .most = most}, *typed);
  return read ? std::optional(std::get<double>(*read)) : std::nullopt;
}

} // namespace

std::optional<double> numberField(Ui& ui, const std::string& label, double value, double least, double most,
                                  float width, const std::string& unit) {
  return readNumber(ui, ui.textField(label, shortDecimal(value, 3), width, unit), label, ValueType::Number, least,
                    most);
}

std::optional<int> integerField(Ui& ui, const std::string& label, int value, int least, int most, float width,
                                const std::string& unit) {
  const auto typed = ui.textField(label, std::to_string(value), width, unit);
  const auto number = readNumber(ui, typed, label, ValueType::Integer, least, most);
  return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

std::optional<double> finishedNumberField(Ui& ui, const std::string& label, double value, double least, double most,
                                          float width) {
  const auto typed = ui.textField(label, shortDecimal(value, 6), width);
  return readNumber(ui, typed && typed->finished ? typed : std::nullopt, label, ValueType::Number, least, most);
}

std::optional<double> numberRow(Ui& ui, const std::string& label, const std::string& help, double value, double least,
                                double most, const std::string& unit) {
  ui.labelBefore(label, ui.px(104));
  const auto typed = numberField(ui, label, value, least, most, ui.px(104), unit);
  ui.tooltip(help);
  return typed;
}

void vectorRow(Ui& ui, const std::string& label, const Vec3& vector, double least,
               const std::function<void(int axis, double value)>& change) {
  constexpr double furthest = 10'000;
  ui.muted(label + ", m", 0.88F);
  const float width = Ui::column(3);
  for (int axis = 0; axis < 3; ++axis) {
    if (axis > 0) ImGui::SameLine();
    const std::string letter(1, "xyz"[axis]);
    if (const auto value = numberField(ui, join({label, letter}, " "), vector[axis], least, furthest, width, letter))
      change(axis, *value);
  }
}

} // namespace snapyard::web
