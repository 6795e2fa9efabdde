#pragma once

#include "web/panels/screen.hpp"
#include "web/search/seed_search.hpp"
#include "web/view/map_scene.hpp"

namespace snapyard::web {

/// The seeds that rank first, each with a picture of its map.
class BestMaps {
public:
  std::size_t metric = 0;
  bool highest = true;

  /// Gives the seed that was picked.
  std::optional<std::int32_t> draw(Screen& screen, const SeedSearch& search, const search::Metrics& metrics,
                                   float height);
  void receive(Reply& reply);
  const std::vector<search::Row>& rows() const { return rows_; }

private:
  struct Card {
    MapFeed feed;
    MapScene scene;
  };

  void rank(Workspace& workspace, const SeedSearch& search);
  /// The number of the card that shows this map, or the number of cards if none does.
  std::size_t cardOf(const Recipe& recipe) const;
  bool drawCard(Screen& screen, std::size_t place, const search::Metric& by, ImVec2 size);

  std::vector<search::Row> rows_;
  /// For each row. A card keeps its map as that moves down the ranks.
  std::vector<std::size_t> cardNumbers_;
  std::vector<Card> cards_;
  std::tuple<std::uint32_t, std::size_t, bool> rankedFor_{};
};

} // namespace snapyard::web
