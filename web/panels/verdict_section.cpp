#include "web/panels/verdict_section.hpp"

#include "core/parameters/revision.hpp"
#include "web/widgets/figures.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr std::uint32_t newestRevisionChannel = 70;
constexpr std::size_t listedAtFirst = 3;
constexpr std::size_t listedPerClick = 20;
/// Roofs are looked for between two frames, so only in a navmesh of up to so many triangles.
constexpr std::size_t mostTrianglesSearched = 50'000;
/// Of the walkable area. Less than this hardly shows in c or A_r.
constexpr double leastRoofShare = 0.005;

/// For its tag in the 3D view.
const char* tagOf(Flaw::Kind kind) {
  switch (kind) {
  case Flaw::Kind::Overlap: return "Overlap";
  case Flaw::Kind::Open: return "Hole";
  case Flaw::Kind::Lock: return "Way past the lock";
  case Flaw::Kind::Key: return "Key out of reach";
  case Flaw::Kind::Floor: return "Floor faces down";
  default: return "Blocked";
  }
}

bool keepsWalkerOut(const Flaw& flaw) { return flaw.kind == Flaw::Kind::Blocked || flaw.kind == Flaw::Kind::Floor; }

} // namespace

VerdictSection::VerdictSection(Ui& ui, WorkerLink& worker, Document& document, const Maps& maps, Selection& selection)
    : ui_(ui), document_(document), maps_(maps), selection_(selection), mostListed_(listedAtFirst),
      newestRevision_(worker, newestRevisionChannel, {}) {}

void VerdictSection::draw() {
  const MapFeed& feed = maps_.feed();
  const Verdict verdict = verdictOf(feed);
  const Rgb color = verdict.pending ? ui_.palette().muted : verdict.good ? ui_.palette().good : ui_.palette().warning;
  const char* sign = verdict.pending ? icon::search : verdict.good ? icon::circleCheck : icon::triangleAlert;
  ui_.text(std::string(sign) + " " + verdict.headline, {.color = color, .bold = true, .size = 1.3F});
  ui_.muted(verdict.explanation, 0.94F);
  for (const std::string& warning : feed.generated()->map.warnings)
    ui_.message(icon::triangleAlert, ui_.palette().warning, warning);
  drawFlaws(feed.flaws());
  if (feed.busy() || maps_.isOld()) return;
  offerNewestRevision();
  offerToExcludeRoofs();
}

void VerdictSection::drawFlaws(const std::vector<Flaw>& flaws) {
  if (listedFor_.lock() != maps_.feed().generated()) mostListed_ = listedAtFirst;
  listedFor_ = maps_.feed().generated();
  for (std::size_t index = 0; index < std::min(flaws.size(), mostListed_); ++index)
    if (const Flaw& flaw = flaws[index]; drawFlaw(index, flaw))
      selection_.highlight(flaw.pieces, Selection::Tag{flaw.position, tagOf(flaw.kind)});
  if (flaws.size() <= mostListed_) return;
  const std::string caption = counted(static_cast<std::int64_t>(flaws.size() - mostListed_), "more flaw");
  if (ui_.button("More flaws",
                 {.icon = icon::chevronDown, .caption = caption.c_str(), .width = Ui::room(), .quiet = true}))
    mostListed_ += listedPerClick;
}

bool VerdictSection::drawFlaw(std::size_t index, const Flaw& flaw) {
  const TextStyle small{.size = 0.88F};
  const ImVec2 padding(ui_.px(8), ui_.px(6));
  const ImVec2 indent(ui_.theme().fontSize() + ui_.px(6), 0);
  const float wrap = Ui::room() - 2 * padding.x - indent.x;
  const bool clicked = ui_.area("Flaw " + std::to_string(index + 1),
                                {Ui::room(), ui_.measure(flaw.message, small, wrap).y + 2 * padding.y});
  const ImVec2 corner = ImGui::GetItemRectMin();
  const bool shown = selection_.tag() && selection_.tag()->place == flaw.position;
  const Palette& colors = ui_.palette();
  const Rgb fill = shown ? colors.accentSoft : ImGui::IsItemHovered() ? colors.hover : colors.field;
  ImGui::GetWindowDrawList()->AddRectFilled(corner, ImGui::GetItemRectMax(), opaque(fill), ui_.px(6));
  ui_.tooltip("Show it in the map");
  ui_.drawText(corner + padding, icon::crosshair, {.color = colors.warning, .size = small.size});
  ui_.drawText(corner + padding + indent, flaw.message, small, wrap);
  return clicked;
}

void VerdictSection::offerNewestRevision() {
  const MapFeed& feed = maps_.feed();
  const Settings& settings = document_.recipe().input.settings;
  const int newest = newestRevisionOf(settings);
  if (feed.flaws().empty() || revisionOf(settings) == newest) return;
  Recipe next = document_.recipe();
  useNewestRevision(next.input.settings);
  newestRevision_.request(next);
  if (newestRevision_.busy() || !newestRevision_.hasRequestedMap()) return;
  const Map& map = newestRevision_.generated()->map;
  const std::size_t left = newestRevision_.flaws().size();
  if (left >= feed.flaws().size() && map.pieces.size() == feed.generated()->map.pieces.size() &&
      std::equal(map.pieces.begin(), map.pieces.end(), feed.generated()->map.pieces.begin(),
                 [](const Placement& a, const Placement& b) { return a.kind == b.kind && a.pose == b.pose; }))
    return;
  const std::string revision = "revision " + std::to_string(newest);
  const std::string result = map.end.unsatisfied ? "finds no finished map for this seed"
                             : left == 0
                                 ? "gives this seed a map with no flaws"
                                 : "gives this seed a map with " + counted(static_cast<std::int64_t>(left), "flaw");
  ui_.message(icon::lightbulb, ui_.palette().accent,
              "This map was made by an older revision of the generator. " + capitalised(revision) + " " + result + ".");
  if (ui_.button("Use " + revision, {.tooltip = "The map changes. Undo brings this one back.", .width = Ui::room()}))
    document_.edit(std::move(next));
}

void VerdictSection::offerToExcludeRoofs() {
  const MapFeed& feed = maps_.feed();
  const Recipe& recipe = document_.recipe();
  const Map& map = feed.generated()->map;
  const auto& report = feed.navigation();
  // Only joins show that every room can be reached, and only the recipe's own kit can be given zones.
  if (!report || report->surface.triangles.size() > mostTrianglesSearched || map.kit != feed.generated()->input.kit ||
      (map.joins.empty() && map.pieces.size() > 1) ||
      std::any_of(feed.flaws().begin(), feed.flaws().end(), keepsWalkerOut))
    return;
  if (roofsFor_.lock() != report)
    roofs_ = inspection::findOverheadFloor(map, navigation::Agent::of(recipe.navigation), *report);
  roofsFor_ = report;
  if (roofs_.share < leastRoofShare) return;
  ui_.message(icon::info, ui_.palette().muted,
              "Wall tops and roofs are " + percent(roofs_.share) + " of the walkable area, and lower c and Ar.");
  if (!ui_.button("Exclude wall tops and roofs",
                  {.tooltip = "Adds zones to the kit's pieces, so that only their rooms count. The map stays the same.",
                   .width = Ui::room()}))
    return;
  Recipe next = recipe;
  next.input.kit = std::make_shared<const Kit>(inspection::withoutOverheadFloor(*recipe.input.kit, roofs_));
  document_.editKit(std::move(next), Document::noGesture);
}

} // namespace snapyard::web
