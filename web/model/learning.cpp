#include "web/model/learning.hpp"

#include "core/import/recipe_files.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/edits.hpp"

namespace snapyard::web {

void Learning::start(Kit meshes, const learn::Options& options) {
  offer(std::move(meshes));
  startAgain(options);
}

void Learning::offer(Kit meshes) {
  cancel();
  // Files in different folders may have one name.
  Names names;
  for (Piece& piece : meshes.pieces) piece.name = names.emplace_back(uniqueName(piece.name, names));
  meshes_ = std::make_shared<const Kit>(std::move(meshes));
  options_ = {};
  state_ = State::Offered;
  work_ = document_.history().work();
}

void Learning::startAgain(const learn::Options& options) {
  options_ = options;
  send(meshes_, options);
}

void Learning::findConnectors(std::uint32_t piece, std::function<void(const Piece&)> found) {
  found_ = std::move(found);
  send(document_.recipe().input.kit, {.onlyPiece = piece});
}

void Learning::send(const std::shared_ptr<const Kit>& kit, const learn::Options& options) {
  asked_ = kit;
  piece_ = options.onlyPiece;
  progress_ = 0;
  worker_.send({.channel = channel, .id = ++requestId_, .learning = options}, recipeWithKit(kit));
}

void Learning::cancel() {
  if (std::exchange(asked_, nullptr)) worker_.cancel(channel);
}

void Learning::keepMeshes() { open(recipeWithKit(meshes_), State::Idle); }

void Learning::close() {
  if (state() == State::Learnt && options_.as == learn::Options::As::Example) maps_.setPinned(false);
  cancel();
  state_ = State::Idle;
  meshes_.reset();
}

Learning::State Learning::state() const {
  if (asked_) return State::Busy;
  return work_ == document_.history().work() ? state_ : State::Idle;
}

void Learning::open(Recipe recipe, State state) {
  opening_ = true;
  loader_.open(std::move(recipe));
  opening_ = false;
  state_ = state;
  work_ = document_.history().work();
}

void Learning::receive(const Reply& reply) {
  if (reply.channel != channel || reply.id != requestId_ || !asked_) return;
  if (reply.kind == Reply::Kind::Failure) return workerFailed(reply.error);
  progress_ = reply.progress;
  if (reply.kind != Reply::Kind::Answer) return;
  learn::Learnt learnt = learn::learntFromBytes(reply.answer, *asked_);
  if (piece_ != learn::Options::everyPiece) return finishPiece(learnt.recipe.input.kit->pieces.at(piece_));
  asked_.reset();
  review_ = std::move(learnt.review);
  open(std::move(learnt.recipe), State::Learnt);
  if (options_.as == learn::Options::As::Example) showExample(learnt.scale);
  notices_.announce(review_.front().text);
}

void Learning::finishPiece(const Piece& piece) {
  const std::shared_ptr<const Kit> before = std::exchange(asked_, nullptr);
  if (before != document_.recipe().input.kit)
    return notices_.notify("The kit changed meanwhile. Find the connectors again.", true);
  const auto added = std::ssize(piece.connectors) - std::ssize(before->pieces[piece_].connectors);
  notices_.notify(added == 0 ? "Every doorway that was found has a connector already."
                             : "Added " + counted(added, "connector") + ".");
  found_(piece);
}

void Learning::workerFailed(const std::string& message) {
  if (!std::exchange(asked_, nullptr)) return;
  const std::string sentence = message + (message.ends_with('.') ? "" : ".");
  if (piece_ != learn::Options::everyPiece) return notices_.notify(sentence, true);
  error_ = sentence;
  open(recipeWithKit(meshes_), State::Failed);
  notices_.announce(error_);
}

void Learning::showExample(double scale) {
  Piece level{.name = meshes_->pieces[0].name, .shapes = meshes_->pieces[0].shapes};
  level.shapes[0].frame.size *= scale;
  // One box spares the search for tight ones.
  const Bounds bounds = meshOf(level).bounds();
  level.colliders = {{bounds.center(), glm::max(bounds.size(), 0.01)}};
  Recipe example = recipeWithKit(std::make_shared<const Kit>(Kit{"The example", {level}}));
  setFromText(example, "maxPieces", "1");
  example.navigation = document_.recipe().navigation;
  maps_.pin(example, "Example");
}

Recipe withNothingMarked(const Recipe& recipe) {
  Recipe next(*recipe.generator);
  const Kit empty{recipe.input.kit->name + " meshes"};
  switchKit(next, std::make_shared<const Kit>(empty));
  Kit kit = empty;
  for (const Piece& piece : recipe.input.kit->pieces)
    kit.pieces.push_back({.name = piece.name, .shapes = piece.shapes});
  next.input.kit = std::make_shared<const Kit>(std::move(kit));
  followKitEdit(next, empty);
  return next;
}

} // namespace snapyard::web
