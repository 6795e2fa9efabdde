#pragma once

#include "web/model/loader.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// Over the stage: the way back to work that was left, and the warning that the browser may clear what is saved.
class WorkBanners {
public:
  WorkBanners(Ui& ui, Notices& notices, const History& history, const Autosave& autosave, Loader& loader,
              const Commands& commands)
      : ui_(ui), notices_(notices), history_(history), autosave_(autosave), loader_(loader), commands_(commands) {}

  void draw(ImRect& stage);

private:
  enum class Warning : std::uint8_t { NotYet, Shown, Dismissed };

  void drawWayBack(const History::State& left, ImRect& stage);
  void drawWarning(ImRect& stage);

  Ui& ui_;
  Notices& notices_;
  const History& history_;
  const Autosave& autosave_;
  Loader& loader_;
  const Commands& commands_;
  std::optional<std::uint32_t> dismissedWork_;
  Warning warning_ = Warning::NotYet;
};

} // namespace snapyard::web
