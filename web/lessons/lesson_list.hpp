#pragma once

#include "web/lessons/lesson_player.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// Into the dialog that is open.
void drawLessonList(Ui& ui, PanelState& panels, LessonPlayer& lessonPlayer, OwnLessons& own);

} // namespace snapyard::web
