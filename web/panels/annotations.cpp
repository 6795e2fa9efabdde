#include "web/panels/annotations.hpp"

#include "web/view/mission_chunk.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/painter.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// A piece with very many connectors would bury the view under its pairings.
constexpr std::size_t mostMarks = 200;
constexpr Rgb neutralTag = 0x5d6778;

void paintMoment(Painter& painter, const Moment& moment) {
  for (std::size_t i = 0; i < std::min(moment.lines.size(), mostMarks); ++i)
    painter.line(moment.lines[i].from, moment.lines[i].to, moment.lines[i].tone);
  for (std::size_t i = 0; i < std::min(moment.labels.size(), mostMarks); ++i)
    painter.label(moment.labels[i].position, moment.labels[i].text, colors::ofTone(moment.labels[i].tone));
}

void paintMeasurement(Painter& painter, const Exploration::Measurement& measurement) {
  const auto& [ends, path] = measurement;
  if (ends.empty()) return;
  if (path) painter.path(*path, colors::walker, 3.5F);
  if (ends.size() == 2 && !path) painter.line(ends[0], ends[1], Tone::Rejected);
  painter.label(ends[0], "start", colors::walker);
  if (ends.size() == 2)
    painter.label(ends[1], path ? fixed(navigation::lengthOf(*path), 1) + " m" : "no path",
                  path ? colors::walker : colors::stray);
}

/// Names the gates and keys, so that colour is not all that pairs them. A player sees only those that are near.
void paintMission(Painter& painter, const Map& map, const Playthrough* playthrough) {
  constexpr std::size_t mostTags = 12;
  constexpr double inSight = 25;
  if (!map.goal && !map.mission) return;
  const Mission mission = missionOf(map);
  const auto label = [&](const Vec3& place, const std::string& words, Rgb color) {
    if (playthrough == nullptr || glm::distance(playthrough->walker().position(), place) < inSight)
      painter.label(place + Vec3(0, 2.5, 0), words, color);
  };
  const auto named = [&](const char* sign, const Vec3& place, std::uint32_t kind) {
    label(place, sign + (" " + mission.keyKinds[kind].name), colorOfKey(kind));
  };
  const std::size_t most = playthrough != nullptr ? SIZE_MAX : mostTags;
  for (std::size_t lock = 0; lock < std::min(map.locks.size(), most); ++lock)
    if (playthrough == nullptr || !playthrough->game().openedLocks()[lock])
      named(icon::lock, map.poseOf(map.joins[map.locks[lock].join].a).position, mission.kindOfLock[lock]);
  for (std::size_t key = 0; key < std::min(mission.keys.size(), most); ++key)
    if (playthrough == nullptr || !playthrough->game().takenKeys()[key])
      named(icon::keyRound, mission.keys[key].place.position, mission.keys[key].kind);
  if (playthrough != nullptr && map.goal) label(map.goal->position, icon::flag + std::string(" goal"), colors::walker);
}

} // namespace

void Annotations::draw(const Pane& pane) {
  ImGui::PushClipRect(pane.rect.Min, pane.rect.Max, true);
  Painter painter(ui_, rig_.camera(), pane);
  if (const Moment* moment = playback_.moment()) paintMoment(painter, *moment);
  if (const auto& report = maps_.feed().navigation();
      report && !report->longestPath.empty() && look_.shows("longestPath") && playback_.moment() == nullptr) {
    const navigation::Path& path = report->longestPath;
    paintMeasurement(painter, {{path.front(), path.back()}, path});
  }
  if (const auto& tag = selection_.tag(); tag && playback_.moment() == nullptr)
    painter.label(tag->place, tag->words, colors::stray);
  paintMeasurement(painter, exploration_.measurement());
  if (const auto& generated = maps_.feed().generated();
      generated && playback_.moment() == nullptr && (exploration_.walker() == nullptr || exploration_.isPlaying()))
    paintMission(painter, generated->map, exploration_.playthrough());
  if (const Walker* walker = exploration_.walker(); walker != nullptr && !exploration_.firstPerson)
    painter.path(walker->route(), colors::walker, 2);
  if (exploration_.tool() == Exploration::Tool::Measure && !ui_.theme().touch) {
    // Where Enter picks, for those who do not use a pointer.
    const TextStyle sight{.color = ui_.palette().accent};
    ui_.drawText(pane.stage.GetCenter() - ui_.measure(icon::crosshair, sight) / 2, icon::crosshair, sight);
  }
  ImGui::PopClipRect();
}

void Annotations::markAsOld(const Pane& pane) {
  ImGui::GetWindowDrawList()->AddRectFilled(pane.rect.Min, pane.rect.Max, opaque(ui_.palette().ground, 150));
  const char* words = "Old map";
  Painter(ui_, rig_.camera(), pane).tag(pane.stage.GetCenter() - ui_.measure(words) / 2, words, neutralTag);
}

void Annotations::drawPaneNames(const std::array<Pane, 2>& panes) {
  ImGui::GetWindowDrawList()->AddLine(panes[1].rect.Min, panes[0].rect.Max, opaque(ui_.palette().muted, 150), 2);
  for (const bool current : {false, true}) {
    const char* name = current ? "Current" : maps_.pinnedName();
    const ImVec2 corner = panes[current ? 1 : 0].stage.Min + ImVec2(ui_.px(8), ui_.px(6));
    Painter(ui_, rig_.camera(), panes[0]).tag(corner, name, current ? colors::walker : neutralTag);
  }
}

} // namespace snapyard::web
