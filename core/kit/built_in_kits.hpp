#pragma once

#include "core/base/text.hpp"
#include "core/kit/kit.hpp"

namespace snapyard {

Names builtInKitNames();
/// The same object at every call, so that a pointer comparison recognises it. Null for an unknown name.
/// The empty name gives the empty kit of a generator that makes its own pieces.
std::shared_ptr<const Kit> builtInKit(std::string_view name);
bool isBuiltIn(const std::shared_ptr<const Kit>& kit);

} // namespace snapyard
