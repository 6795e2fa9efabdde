#pragma once

#include "web/base/host.hpp"
#include "web/ui/theme.hpp"

namespace snapyard::web {

/// Our text fonts with the icons. Any other character is drawn by the host, which must outlive their use.
Fonts loadFonts(ImFontAtlas& atlas, Host& host);

} // namespace snapyard::web
