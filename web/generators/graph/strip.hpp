#pragma once

#include "web/model/document.hpp"
#include "web/model/exploration.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/timeline.hpp"
#include "web/model/worker_link.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// A card at the foot of the stage. It shows the seed's other layouts or, while the timeline is in use, the energy.
class Strip {
public:
  Strip(Ui& ui, WorkerLink& worker, Document& document, const Look& look, Timeline& timeline, Exploration& exploration,
        const Maps& maps)
      : ui_(ui), worker_(worker), document_(document), look_(look), timeline_(timeline), exploration_(exploration),
        maps_(maps) {}

  void draw(ImRect& stage);
  void receive(Reply& reply);
  void workerFailed() { feed_.reset(); }
  bool busy() const { return feed_ && feed_->busy(); }

private:
  void drawLayouts(int count, float side);

  Ui& ui_;
  WorkerLink& worker_;
  Document& document_;
  const Look& look_;
  Timeline& timeline_;
  Exploration& exploration_;
  const Maps& maps_;
  std::optional<MapFeed> feed_;
};

} // namespace snapyard::web
