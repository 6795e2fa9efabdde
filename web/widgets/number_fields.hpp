#pragma once

// Each gives the number that was typed, if it is allowed. Text that is still wrong on leaving gets a notice.#include
// "web/ui/ui.hpp"

namespace snapyard::web {

std::optional<double> numberField(Ui& ui, const std::string& label, double value, double least, double most,
                                  float width, const std::string& unit = "");

/// A label, and the field at the end of its row.
std::optional<double> numberRow(Ui& ui, const std::string& label, const std::string& help, double value, double least,
                                double most, const std::string& unit = "");

/// A label, and a field in metres for each axis. `change` is called right after the field that was typed in.
void vectorRow(Ui& ui, const std::string& label, const Vec3& vector, double least,
               const std::function<void(int axis, double value)>& change);

} // namespace snapyard::web
