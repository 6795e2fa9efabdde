#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// The kit's pieces as thumbnails, and what can be done to the kit.
class KitBrowser {
public:
  void draw(Screen& screen);

private:
  void drawThumbnail(Screen& screen, std::uint32_t kind, float width);

  /// By kind. Each is made again when its piece's mesh is another one.
  std::vector<std::shared_ptr<const Chunk>> chunks_;
  std::optional<std::uint32_t> shownSelection_;
};

} // namespace snapyard::web
