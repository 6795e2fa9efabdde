#pragma once

#include "web/model/workspace.hpp"
#include "web/view/scene.hpp"

#include <map>

namespace snapyard::web {

/// Puts together the scene of one map, and makes a chunk again only when what it shows has changed.
class MapScene {
public:
  /// The finished map, with the overlays that `look` asks for.
  Scene finished(const MapFeed& feed, const Settings& look);
  /// The workspace's own map, at the timeline's step, with the selection and the walker.
  Scene current(const Workspace& workspace);

private:
  struct Cached {
    /// Held so that its address cannot be taken by a new one.
    std::shared_ptr<const void> source;
    std::string variant;
    std::shared_ptr<const Chunk> chunk;
  };

  Scene mapWithOverlays(const MapFeed& feed, const Settings& look, bool withNavigation);
  void add(Scene& scene, const std::string& layer, const std::shared_ptr<const void>& source,
           const std::string& variant, const std::function<Chunk()>& make);

  std::map<std::string, Cached> layers_;
};

struct Hit {
  std::uint32_t piece;
  Vec3 position;
};

/// The nearest of the first `pieceCount` pieces that the ray meets.
std::optional<Hit> pick(const Generated& generated, std::uint32_t pieceCount, const Ray& ray);

} // namespace snapyard::web
