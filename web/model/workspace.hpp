#pragma once

#include "web/model/learning.hpp"
#include "web/model/loader.hpp"

namespace snapyard::web {

/// Owns the parts of the model and joins them up. It draws nothing, and a panel is handed only the parts that it uses.
class Workspace {
public:
  /// Opens the fragment, or a finished example if it is empty.
  Workspace(Host& page, Surroundings around, std::string_view fragment);

  void receive(Reply& reply);
  void workerFailed(const std::string& message);
  /// Whether anything but the camera moves by itself.
  bool animating() const;

  Host& host;
  Surroundings surroundings;
  Notices notices{host};
  WorkerLink worker{host};
  Autosave autosave{host};
  History history;
  Document document{notices, history, [this](History::Change change) { documentChanged(change); }};
  Look look;
  CameraRig camera;
  Timeline timeline;
  Exploration exploration;
  Maps maps{worker, document, camera};
  Selection selection{notices, maps, timeline, camera};
  Playback playback{maps, timeline, selection, camera};
  Links links{surroundings, document, look, camera, timeline, exploration};
  Saver saver{host, history, look, links, autosave};
  Loader loader{host, notices, history, document, look, camera, maps, playback, exploration, autosave, saver};
  Learning learning{worker, notices, document, maps, loader};

private:
  void documentChanged(History::Change change);
  void announceResult();
};

} // namespace snapyard::web
