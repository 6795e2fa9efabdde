#include "core/generators/tiles/narration.hpp"

#include "core/generators/tiles/details.hpp"
#include "core/generators/tiles/events.hpp"

namespace snapyard::tiles {
namespace {

constexpr std::size_t mostBars = 1500;

/// Of the listing, counted from 1.
enum Line : std::uint8_t { StartLine = 1, DrawLine = 3, ConflictLine = 4, StrikeLine = 6, DoneLine = 7 };

class TileNarrator final : public Narrator {
public:
  TileNarrator(const Map& map, const Trace& trace) : map_(map), events_(trace.events()) {}

  std::vector<ListingLine> listing() const override {
    return {{0, "All variants are candidates"},
            {0, details().endless ? "For each cell, row by row:" : "For each cell, as it is loaded:"},
            {1, "Draw a candidate, by weight"},
            {1, details().endless ? "If none: repair (not shown)" : "If none: take the best fit"},
            {1, "For each cell that changed:"},
            {2, "Strike out misfits next to it"},
            {0, "Done"}};
  }

  std::string sentence(std::size_t step) const override {
    return std::visit([&](const auto& event) { return sentenceFor(event); }, eventAt(step));
  }

  Moment moment(std::size_t step) const override {
    return std::visit(Overloaded{[](const Started&) { return Moment{.line = StartLine}; },
                                 [](const Finished&) { return Moment{.line = DoneLine}; },
                                 [&](const auto& event) { return momentOf(event, step); }},
                      eventAt(step));
  }

private:
  /// Looked up late: the piece editor makes a narrator for a map that has none.
  const Details& details() const { return Details::of(map_); }
  Event eventAt(std::size_t step) const { return events_[step].as<Event>(); }
  std::string nameOf(Variant variant) const { return inQuotes(details().catalogue->nameOf(variant)); }
  Vec3 placeOf(Cell cell) const { return details().catalogue->placeOf(cell, *details().cells.at(cell)); }

  static std::string sentenceFor(const Started& started) {
    return "Each cell starts with " + counted(started.candidates, "candidate") + ".";
  }

  std::string sentenceFor(const Placed& placed) const {
    const std::string start = "Cell " + placed.cell.text() + " gets " + nameOf(placed.variant);
    if (placed.conflict) return start + ", the best fit: no tile fits all its neighbours. This is a conflict.";
    if (placed.candidates == 1) return start + ", its only candidate.";
    return start + (placed.candidates > 1 ? ", one of " + counted(placed.candidates, "candidate") + "." : ".");
  }

  std::string sentenceFor(const StruckOut& struck) const {
    const int lost = struck.before - struck.after;
    const int named = std::min<int>(lost, std::ssize(struck.lost));
    Names names;
    for (int index = 0; index < named; ++index) names.push_back(nameOf(struck.lost[index]));
    return "Cell " + struck.cell.text() + " loses " + join(names, ", ") +
           (lost > named ? " and " + std::to_string(lost - named) + " more" : "") + ", which nothing left in " +
           struck.neighbor.text() + " fits. It has " + counted(struck.after, "candidate") + " left.";
  }

  std::string sentenceFor(const Finished& /*finished*/) const { return map_.end.message; }

  Moment momentAt(Line line, Cell cell, int candidates, std::size_t step) const {
    return {.line = line,
            .variables = {{"cell", cell.text()}, {"candidates", std::to_string(candidates)}},
            .frames = barsAt(step)};
  }

  Moment momentOf(const Placed& placed, std::size_t step) const {
    Moment moment = momentAt(placed.conflict ? ConflictLine : DrawLine, placed.cell, placed.candidates, step);
    moment.labels.push_back({placeOf(placed.cell), details().catalogue->nameOf(placed.variant),
                             placed.conflict ? Tone::Rejected : Tone::Accepted});
    return moment;
  }

  Moment momentOf(const StruckOut& struck, std::size_t step) const {
    Moment moment = momentAt(StrikeLine, struck.cell, struck.after, step);
    moment.lines.push_back({placeOf(struck.neighbor), placeOf(struck.cell), Tone::Rejected});
    moment.labels.push_back(
        {placeOf(struck.cell), std::to_string(struck.before) + " to " + std::to_string(struck.after), Tone::Rejected});
    return moment;
  }

  /// A bar on each cell that has lost candidates, as tall as the share that it has left.
  std::vector<Moment::Frame> barsAt(std::size_t step) const {
    const double size = details().catalogue->set.grid.size;
    const Rect& region = details().cells.rect;
    const int atFirst = std::get<Started>(eventAt(0)).candidates;
    std::vector<bool> seen(region.area());
    std::vector<Moment::Frame> bars;
    for (std::size_t earlier = step; earlier > 0 && bars.size() < mostBars; --earlier) {
      const Event event = eventAt(earlier);
      if (const auto* placed = std::get_if<Placed>(&event)) seen[region.indexOf(placed->cell)] = true;
      const auto* struck = std::get_if<StruckOut>(&event);
      if (struck == nullptr || seen[region.indexOf(struck->cell)]) continue;
      seen[region.indexOf(struck->cell)] = true;
      const double height = size * (0.04 + 1.2 * struck->after / atFirst);
      bars.push_back({{placeOf(struck->cell) + Vec3(0, height / 2, 0), {0.7 * size, height, 0.7 * size}},
                      earlier == step || struck->after == 0 ? Tone::Rejected : Tone::Candidate});
    }
    return bars;
  }

  const Map& map_;
  const std::vector<TraceEvent>& events_;
};

} // namespace

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& /*input*/, const Map& map, const Trace& trace) {
  return std::make_unique<TileNarrator>(map, trace);
}

} // namespace snapyard::tiles
