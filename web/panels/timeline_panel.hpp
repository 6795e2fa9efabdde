#pragma once

#include "web/model/maps.hpp"
#include "web/model/timeline.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// The step's sentence or the map's status, and the controls that play a run.
class TimelinePanel {
public:
  TimelinePanel(Ui& ui, Timeline& timeline, const Maps& maps, const Commands& commands)
      : ui_(ui), timeline_(timeline), maps_(maps), commands_(commands) {}

  float height(float width) const;
  void draw();

private:
  /// Too narrow for the scrubber to share a row with the buttons.
  bool isNarrow(float width) const;
  /// Otherwise the caption is the map's status.
  bool showsSentence() const;
  TextStyle captionStyle(float width) const;
  float captionHeight(float width) const;
  std::string stepNumber(std::size_t step) const;
  void drawStepNumber(float width);
  void drawCaption();
  void drawTransport(bool withEnds);
  void drawScrubber(float width);
  void drawSpeed(float width);
  void drawGrain(bool asOneButton, float width);

  Ui& ui_;
  Timeline& timeline_;
  const Maps& maps_;
  const Commands& commands_;
};

} // namespace snapyard::web
