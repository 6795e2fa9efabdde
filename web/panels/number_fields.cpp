#include "web/panels/number_fields.hpp"

#include "web/panels/parameter_controls.hpp"

namespace snapyard::web {

std::optional<double> numberField(Screen& screen, const std::string& label, double value, double least, double most,
                                  float width, const std::string& unit) {
  const auto typed = screen.ui.textField(label, shortDecimal(value, 3), width, unit);
  const auto read =
      typed
          ? readTyped(screen, {.label = label, .type = ValueType::Number, .initial = 0.0, .least = least, .most = most},
                      *typed)
          : std::nullopt;
  return read ? std::optional(std::get<double>(*read)) : std::nullopt;
}

std::optional<double> numberRow(Screen& screen, const std::string& label, const std::string& help, double value,
                                double least, double most, const std::string& unit) {
  screen.ui.labelBefore(label, screen.ui.px(104));
  const auto typed = numberField(screen, label, value, least, most, screen.ui.px(104), unit);
  screen.ui.tooltip(help);
  return typed;
}

void vectorRow(Screen& screen, const std::string& label, const Vec3& vector, double least,
               const std::function<void(int axis, double value)>& change) {
  constexpr double furthest = 10'000;
  screen.ui.muted(label + ", m", 0.88F);
  const float width = Ui::column(3);
  for (int axis = 0; axis < 3; ++axis) {
    if (axis > 0) ImGui::SameLine();
    const std::string letter(1, "xyz"[axis]);
    if (const auto value =
            numberField(screen, join({label, letter}, " "), vector[axis], least, furthest, width, letter))
      change(axis, *value);
  }
}

} // namespace snapyard::web
