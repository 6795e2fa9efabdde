#pragma once

#include "web/panels/screen.hpp"

// The panels that keep no state of their own. Each draws into the card that is open.
namespace snapyard::web {

void drawTopBar(Screen& screen);
/// A row of tabs, one for each generator. Null unless one was just pressed.
const Generator* pickGenerator(Ui& ui, const Generator& current);
/// Stands in for the top bar's tabs, for which a phone has no room.
void drawGeneratorChoice(Screen& screen);
void drawSettings(Screen& screen);
void drawResults(Screen& screen);
void drawInspector(Screen& screen, std::uint32_t piece);
void drawComparison(Screen& screen, const MapFeed& pinned);

float timelineHeight(const Screen& screen);
void drawTimeline(Screen& screen);

/// These lie over the stage, the part of the 3D view that no panel covers. A banner takes its room off the stage.
void drawViewTools(Screen& screen, const ImRect& stage);
void drawToolBanner(Screen& screen, ImRect& stage);
void drawTitleBanner(Screen& screen, ImRect& stage);
void drawSaveFailure(Screen& screen, ImRect& stage);
void drawNotice(Screen& screen, const ImRect& stage);
void drawLinkError(Screen& screen, const ImRect& stage);

/// These draw into the dialog that is open.
void drawLessonList(Screen& screen);
void drawShortcuts(Screen& screen);

/// "97.5%".
inline std::string percent(double share) { return fixed(100 * share, share == 1 ? 0 : 1) + "%"; }

} // namespace snapyard::web
