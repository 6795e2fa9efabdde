#pragma once

#include "web/model/maps.hpp"
#include "web/model/playback.hpp"
#include "web/model/timeline.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// The algorithm with its current line lit, its variables, and the log.
class StepsPanel {
public:
  StepsPanel(Ui& ui, Timeline& timeline, const Maps& maps, Playback& playback, const Commands& commands)
      : ui_(ui), timeline_(timeline), maps_(maps), playback_(playback), commands_(commands) {}

  void draw();

private:
  void drawLog(const Generated& generated);

  Ui& ui_;
  Timeline& timeline_;
  const Maps& maps_;
  Playback& playback_;
  const Commands& commands_;
  /// The log shows a page at a time, so that its cost does not grow with the run.
  std::size_t page_ = 0;
  std::optional<std::size_t> shownStep_;
  int framesToScroll_ = 0;
};

} // namespace snapyard::web
