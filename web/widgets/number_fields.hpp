#pragma once

#include "core/geometry/vectors.hpp"
#include "web/ui/ui.hpp"

#include <functional>

// Each gives the number that was typed, key by key, if it is allowed, and refuses any other text. Make the edit with
// the field's `ImGui::GetItemID()` as its gesture, so that a refusal can take it back.
namespace snapyard::web {

std::optional<double> numberField(Ui& ui, const std::string& label, double value, double least, double most,
                                  float width, const std::string& unit = "");

std::optional<int> integerField(Ui& ui, const std::string& label, int value, int least, int most, float width,
                                const std::string& unit = "");

/// For a number that is not part of the document: it is given only once the visitor has left the field.
std::optional<double> finishedNumberField(Ui& ui, const std::string& label, double value, double least, double most,
                                          float width);

/// A label, and the field at the end of its row.
std::optional<double> numberRow(Ui& ui, const std::string& label, const std::string& help, double value, double least,
                                double most, const std::string& unit = "");

/// A label, and a field in metres for each axis. `change` is called right after the field that was typed in.
void vectorRow(Ui& ui, const std::string& label, const Vec3& vector, double least,
               const std::function<void(int axis, double value)>& change);

} // namespace snapyard::web
