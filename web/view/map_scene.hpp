#pragma once

#include "web/model/look.hpp"
#include "web/model/map_feed.hpp"
#include "web/view/scene.hpp"

#include <map>

namespace snapyard::web {

/// Puts together the scene of one map, and makes a chunk again only when what it shows has changed.
class MapScene {
public:
  /// The finished map. `coloring` and `overlays` are as in a recipe's view.
  Scene withOverlays(const MapFeed& feed, const std::string& coloring, const Names& overlays,
                     bool withNavigation = true);
  /// For a thumbnail.
  Scene bare(const MapFeed& feed, const std::string& coloring) { return withOverlays(feed, coloring, {}); }
  /// Adds a layer's chunk, which is made again if its source or its variant is another one.
  void add(Scene& scene, const std::string& layer, const std::shared_ptr<const void>& source,
           const std::string& variant, const std::function<Chunk()>& make);

private:
  struct Cached {
    /// Held so that its address cannot be taken by a new one.
    std::shared_ptr<const void> source;
    std::string variant;
    std::shared_ptr<const Chunk> chunk;
  };

  std::map<std::string, Cached> layers_;
};

struct Hit {
  std::uint32_t piece;
  Vec3 position;
};

/// The nearest of the first `pieceCount` pieces that the ray meets, in what the cut leaves of them.
std::optional<Hit> pick(const Generated& generated, std::uint32_t pieceCount, const Ray& ray, const CutAway& cut = {});

CutAway cutAwayOf(const Look& look, const Bounds& bounds, const Recipe& recipe);

} // namespace snapyard::web
