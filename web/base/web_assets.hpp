#pragma once

#include "core/base/assets.hpp"

namespace snapyard {

std::span<const Asset> fontAssets();
std::span<const Asset> lessonAssets();
std::span<const Asset> shaderAssets();

} // namespace snapyard
