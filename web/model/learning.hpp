#pragma once

#include "core/learn/learnt.hpp"
#include "web/model/loader.hpp"
#include "web/model/worker_link.hpp"

namespace snapyard::web {

/// Has the worker learn a recipe from meshes, opens it, and keeps its review.
class Learning {
public:
  enum class State : std::uint8_t {
    Idle,
    /// There are meshes to learn from, at the visitor's word.
    Offered,
    Busy,
    /// The document is what was learnt.
    Learnt,
    /// The document has the meshes as they came.
    Failed
  };

  Learning(WorkerLink& worker, Notices& notices, const Document& document, Maps& maps, Loader& loader)
      : worker_(worker), notices_(notices), document_(document), maps_(maps), loader_(loader) {}

  /// The result opens as one step that can be undone.
  void start(Kit meshes, const learn::Options& options = {});
  void offer(Kit meshes);
  /// From the same meshes.
  void startAgain(const learn::Options& options);
  /// For one of the document's pieces. `found` gets that piece with its connectors, unless the kit has changed.
  void findConnectors(std::uint32_t piece, std::function<void(const Piece&)> found);
  /// Leaves the document as it is.
  void cancel();
  /// Opens the meshes as a kit, with nothing learnt.
  void keepMeshes();
  void close();
  void settle(const learn::Remark& doubt) { std::erase(review_, learn::Remark(doubt)); }

  void receive(const Reply& reply);
  void workerFailed(const std::string& message);

  /// Idle while the document is other work, as after an undo.
  State state() const;
  double progress() const { return progress_; }
  const learn::Options& options() const { return options_; }
  const learn::Review& review() const { return review_; }
  /// Why nothing could be learnt.
  const std::string& error() const { return error_; }
  /// True during the call in which its result replaces the document.
  bool isOpening() const { return opening_; }

private:
  static constexpr std::uint32_t channel = 3;

  void send(const std::shared_ptr<const Kit>& kit, const learn::Options& options);
  void open(Recipe recipe, State state);
  void showExample(double scale);
  void finishPiece(const Piece& piece);

  WorkerLink& worker_;
  Notices& notices_;
  const Document& document_;
  Maps& maps_;
  Loader& loader_;

  std::shared_ptr<const Kit> meshes_;
  learn::Options options_;
  /// What is shown when no request is under way, and the piece of work that it belongs to.
  State state_ = State::Idle;
  std::uint32_t work_ = 0;
  learn::Review review_;
  std::string error_;
  bool opening_ = false;

  /// The kit of the request under way, or null.
  std::shared_ptr<const Kit> asked_;
  std::uint32_t requestId_ = 0;
  double progress_ = 0;
  std::uint32_t piece_ = learn::Options::everyPiece;
  std::function<void(const Piece&)> found_;
};

/// The recipe as it would be if its kit had just been imported: shapes alone, and for tiles one border.
Recipe withNothingMarked(const Recipe& recipe);

} // namespace snapyard::web
