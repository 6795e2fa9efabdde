#pragma once

#include "web/ui/ui.hpp"

namespace snapyard::web {

/// A card at the top of the stage, open while this lives. It then takes its height off the stage. It scrolls rather
/// than leave the map too little, and on a phone held sideways it goes beside the stage.
class Banner {
public:
  /// `width` is before scaling.
  Banner(Ui& ui, const char* id, ImRect& stage, float width);
  Banner(const Banner&) = delete;
  Banner& operator=(const Banner&) = delete;
  ~Banner();

private:
  Ui& ui_;
  ImRect& place_;
};

/// Begins a card that grows down from the middle of the top of `over`, and takes no room. `width` is before scaling.
void beginFloatingCard(Ui& ui, const char* id, const ImRect& over, float width);

} // namespace snapyard::web
