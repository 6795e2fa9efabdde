#pragma once

#include "web/model/document.hpp"
#include "web/model/exploration.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/playback.hpp"
#include "web/model/selection.hpp"
#include "web/model/timeline.hpp"
#include "web/view/map_scene.hpp"

namespace snapyard::web {

/// The scene of the map on show, at the timeline's step, with the selection and the walker.
class CurrentScene {
public:
  CurrentScene(const Document& document, const Look& look, const Timeline& timeline, const Exploration& exploration,
               const Maps& maps, const Selection& selection, const Playback& playback)
      : document_(document), look_(look), timeline_(timeline), exploration_(exploration), maps_(maps),
        selection_(selection), playback_(playback) {}

  Scene build();

private:
  const Document& document_;
  const Look& look_;
  const Timeline& timeline_;
  const Exploration& exploration_;
  const Maps& maps_;
  const Selection& selection_;
  const Playback& playback_;
  MapScene layers_;
};

} // namespace snapyard::web
