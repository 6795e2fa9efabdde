#pragma once

#include "core/generators/tiles/catalogue.hpp"
#include "web/model/document.hpp"
#include "web/model/worker_link.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// What the check of the document's tile set finds. The worker runs it while it is on show.
class SetFindings {
public:
  SetFindings(Ui& ui, WorkerLink& worker, const Document& document) : ui_(ui), worker_(worker), document_(document) {}

  void draw();
  void receive(const Reply& reply);
  void workerFailed();
  /// Null while the check is under way.
  const std::vector<Finding>* findings() const { return findings_ ? &*findings_ : nullptr; }

private:
  void fail(const std::string& message);

  Ui& ui_;
  WorkerLink& worker_;
  const Document& document_;
  tiles::TileChoice checked_;
  int checkedRevision_ = 0;
  std::uint32_t requestId_ = 0;
  std::optional<std::vector<Finding>> findings_;
};

} // namespace snapyard::web
