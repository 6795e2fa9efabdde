#pragma once

#include "web/base/host.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/model/document.hpp"
#include "web/model/exploration.hpp"
#include "web/model/look.hpp"
#include "web/model/timeline.hpp"

namespace snapyard::web {

/// Makes links to what is on screen.
class Links {
public:
  /// What a link carries besides the recipe.
  struct Options {
    bool withView = false;
    /// Null keeps the mode that is on.
    const char* mode = nullptr;
  };

  Links(const Surroundings& surroundings, const Document& document, const Look& look, const CameraRig& rig,
        const Timeline& timeline, const Exploration& exploration)
      : surroundings_(surroundings), document_(document), look_(look), rig_(rig), timeline_(timeline),
        exploration_(exploration) {}

  Recipe linkedRecipe(const Options& options) const;
  /// Throws InputError if the recipe is too large for a link.
  std::string link(const Options& options) const;

  /// Whether a shared link carries the viewpoint, camera, overlays and step.
  bool shareView = false;

private:
  const Surroundings& surroundings_;
  const Document& document_;
  const Look& look_;
  const CameraRig& rig_;
  const Timeline& timeline_;
  const Exploration& exploration_;
};

} // namespace snapyard::web
