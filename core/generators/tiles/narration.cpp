#include "core/generators/tiles/narration.hpp"

#include "core/generators/tiles/details.hpp"
#include "core/generators/tiles/loader.hpp"

namespace snapyard::tiles {
namespace {

constexpr std::size_t mostBars = 1500;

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
    const auto& [type, milestone, pieces, facts] = events_[step];
    switch (static_cast<Event>(type)) {
    case Event::Start: return "Each cell starts with " + counted(facts[0], "candidate") + ".";
    case Event::Place: {
      const std::string start = "Cell " + cellOf(facts[0]).text() + " gets " + nameOf(facts[1]);
      if (facts[3] != 0) return start + ", the best fit: no tile fits all its neighbours. This is a conflict.";
      if (facts[2] == 1) return start + ", its only candidate.";
      return start + (facts[2] > 1 ? ", one of " + counted(facts[2], "candidate") + "." : ".");
    }
    case Event::Strike: {
      const int lost = facts[2] - facts[3];
      Names names;
      for (int named = 0; named < std::min(lost, 3); ++named) names.push_back(nameOf(facts[4 + named]));
      return "Cell " + cellOf(facts[0]).text() + " loses " + join(names, ", ") +
             (lost > 3 ? " and " + std::to_string(lost - 3) + " more" : "") + ", which nothing left in " +
             cellOf(facts[1]).text() + " fits. It has " + counted(facts[3], "candidate") + " left.";
    }
    case Event::End: break;
    }
    return map_.end.message;
  }

  Moment moment(std::size_t step) const override {
    const auto& [type, milestone, pieces, facts] = events_[step];
    const auto event = static_cast<Event>(type);
    if (event == Event::Start || event == Event::End) return {.line = event == Event::Start ? 1 : 7};
    const bool strike = event == Event::Strike;
    const bool bad = strike ? facts[3] == 0 : facts[3] != 0;
    Moment moment{.line = strike ? 6
                          : bad  ? 4
                                 : 3,
                  .variables = {{"cell", cellOf(facts[0]).text()},
                                {"candidates", std::to_string(std::max(facts[strike ? 3 : 2], 0))}}};
    addBars(moment, step);
    const Vec3 place = placeOf(facts[0]);
    if (strike) {
      moment.lines.push_back({placeOf(facts[1]), place, Tone::Rejected});
      moment.labels.push_back({place, std::to_string(facts[2]) + " to " + std::to_string(facts[3]), Tone::Rejected});
    } else {
      moment.labels.push_back({place, details().catalogue->nameOf(facts[1]), bad ? Tone::Rejected : Tone::Accepted});
    }
    return moment;
  }

private:
  /// Looked up late: the piece editor makes a narrator for a map that has none.
  const Details& details() const { return Details::of(map_); }
  Cell cellOf(int index) const { return details().cells.rect.cellAt(index); }
  std::string nameOf(int variant) const { return inQuotes(details().catalogue->nameOf(static_cast<Variant>(variant))); }

  Vec3 placeOf(int index) const {
    const Catalogue& catalogue = *details().catalogue;
    const int level = catalogue.variants[*details().cells.at(cellOf(index))].elevation;
    return catalogue.set.grid.centerOf(cellOf(index)) + Vec3(0, level * catalogue.set.levelHeight, 0);
  }

  /// A bar on each cell that has lost candidates, as tall as the share that it has left.
  void addBars(Moment& moment, std::size_t step) const {
    const double size = details().catalogue->set.grid.size;
    std::vector<bool> seen(details().cells.rect.area());
    for (std::size_t earlier = step; earlier > 0 && moment.frames.size() < mostBars; --earlier) {
      const auto& [type, milestone, pieces, facts] = events_[earlier];
      if (seen[facts[0]]) continue;
      seen[facts[0]] = true;
      if (static_cast<Event>(type) != Event::Strike) continue;
      const double height = size * (0.04 + 1.2 * facts[3] / events_[0].details[0]);
      moment.frames.push_back({{placeOf(facts[0]) + Vec3(0, height / 2, 0), {0.7 * size, height, 0.7 * size}},
                               earlier == step || facts[3] == 0 ? Tone::Rejected : Tone::Candidate});
    }
  }

  const Map& map_;
  const std::vector<TraceEvent>& events_;
};

} // namespace

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& /*input*/, const Map& map, const Trace& trace) {
  return std::make_unique<TileNarrator>(map, trace);
}

} // namespace snapyard::tiles
