#pragma once

#include "web/model/document.hpp"
#include "web/model/look.hpp"
#include "web/model/worker_link.hpp"
#include "web/search/seed_search.hpp"
#include "web/ui/ui.hpp"
#include "web/view/map_scene.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

/// The seeds that rank first, each with a picture of its map.
class BestMaps {
public:
  std::size_t metric = 0;
  bool highest = true;

  BestMaps(Ui& ui, WorkerLink& worker, const Document& document, const Look& look, const SceneView& scenes)
      : ui_(ui), worker_(worker), document_(document), look_(look), scenes_(scenes) {}

  /// Gives the seed that was picked.
  std::optional<std::int32_t> draw(const SeedSearch& search, const search::Metrics& metrics, float height);
  void receive(Reply& reply);
  const std::vector<search::Row>& rows() const { return rows_; }

private:
  struct Card {
    MapFeed feed;
    MapScene scene;
  };

  void rank(const SeedSearch& search);
  /// The number of the card that shows this map, or the number of cards if none does.
  std::size_t cardOf(const Recipe& recipe) const;
  bool drawCard(std::size_t place, const Metric& by, ImVec2 size);

  Ui& ui_;
  WorkerLink& worker_;
  const Document& document_;
  const Look& look_;
  const SceneView& scenes_;
  std::vector<search::Row> rows_;
  /// For each row. A card keeps its map as that moves down the ranks.
  std::vector<std::size_t> cardNumbers_;
  std::vector<Card> cards_;
  std::tuple<std::uint32_t, std::size_t, bool> rankedFor_{};
};

} // namespace snapyard::web
