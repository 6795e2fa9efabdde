#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// A card at the foot of the stage. It shows the seed's other layouts or, while the timeline is in use, the energy.
class Strip {
public:
  void draw(Screen& screen, ImRect& stage);
  void receive(Reply& reply);
  void workerFailed() { feed_.reset(); }
  bool busy() const { return feed_ && feed_->busy(); }

private:
  void drawLayouts(Screen& screen, int count, float side);

  std::optional<MapFeed> feed_;
};

} // namespace snapyard::web
