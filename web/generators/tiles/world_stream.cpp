#include "web/generators/tiles/world_stream.hpp"

#include "core/generators/tiles/stream.hpp"
#include "web/view/scene_colors.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

using tiles::Cell;
using tiles::Rect;

constexpr std::uint32_t channel = 50;
/// The budget: no more patches than this are on their way, so no more can arrive in one frame.
constexpr std::size_t mostAsked = 4;
/// The window is built this many cells too wide, and again once its centre has moved as far.
constexpr int slack = 4;

/// Round a disc, which on a hex grid reaches further in axial coordinates.
Rect boundsOf(const WorldStream::Window& window, const tiles::Grid& grid) {
  const Rect around = Rect::around(window.center, (window.radius + slack) * (grid.hex ? 7 : 6) / 6 + 1);
  return window.only.area() > 0 ? around.within(window.only) : around;
}

} // namespace

void WorldStream::follow(WorkerLink& worker, const std::shared_ptr<const Generated>& map, const Window& window) {
  if (map != map_) adopt(map);
  Window next = window;
  const tiles::Grid& grid = tiles::Details::of(map->map).catalogue->set.grid;
  if (grid.distance(window.center, window_.center) < slack) next.center = window_.center;
  stale_ = stale_ || next != window_;
  window_ = next;
  request(worker);
  holding_ = holding_ && loading();
  if (stale_ && !holding_) rebuild();
}

void WorldStream::adopt(const std::shared_ptr<const Generated>& map) {
  holding_ = map_ && map_->input.seed == map->input.seed && map_->map.kit->name == map->map.kit->name;
  pieces_.reset();
  map_ = map;
  pieces_.emplace(*tiles::Details::of(map->map).catalogue, map->map.kit);
  patches_.clear();
  asked_.clear();
  error_.clear();
  recipeSent_ = false;
  stale_ = true;
}

void WorldStream::request(WorkerLink& worker) {
  const Rect bounds = boundsOf(window_, tiles::Details::of(map_->map).catalogue->set.grid);
  const Rect wanted = bounds.area() > 0 ? bounds.inSquaresOf(patchSide) : Rect{};
  std::erase_if(patches_, [&](const auto& entry) { return !wanted.grown(1).contains(entry.first); });
  std::vector<std::pair<int, Cell>> missing;
  for (int index = 0; index < wanted.area(); ++index) {
    const Cell key = wanted.cellAt(index);
    const Cell middle{key.x * patchSide + patchSide / 2, key.z * patchSide + patchSide / 2};
    if (!patches_.contains(key)) missing.emplace_back(tiles::Grid().distance(middle, window_.center), key);
  }
  missing_ = static_cast<int>(missing.size());
  std::sort(missing.begin(), missing.end());
  for (const auto& entry : missing) {
    const Cell key = entry.second;
    if (asked_.size() >= mostAsked || !error_.empty()) break;
    if (std::any_of(asked_.begin(), asked_.end(), [&](const auto& asked) { return asked.second == key; })) continue;
    asked_[++lastQuestion_] = key;
    std::string question = tiles::questionFor({key.x * patchSide, key.z * patchSide, patchSide, patchSide});
    if (std::exchange(recipeSent_, true)) {
      worker.ask(channel, lastQuestion_, std::move(question));
    } else {
      Recipe recipe(*map_->generator);
      recipe.input = map_->input;
      worker.send(channel, lastQuestion_, {}, recipe, std::move(question));
    }
  }
}

void WorldStream::receive(const Reply& reply) {
  const auto asked = asked_.find(reply.id);
  if (reply.channel != channel || asked == asked_.end()) return;
  if (reply.kind == Reply::Kind::Failure) {
    if (error_.empty()) error_ = reply.error;
  } else if (auto patch = tiles::patchFromAnswer(reply.answer)) {
    patches_[asked->second] = std::move(*patch);
    stale_ = true;
  }
  asked_.erase(asked);
}

template <typename Add> void WorldStream::place(Cell cell, const tiles::Variant* layers, Add add) const {
  if (window_.only.area() > 0 && !window_.only.contains(cell)) return;
  pieces_->place(cell, layers, [&](Placement placement) {
    placement.pose.position.y += window_.rise * cell.x;
    add(placement);
  });
}

void WorldStream::rebuild() {
  stale_ = false;
  const tiles::Grid& grid = tiles::Details::of(map_->map).catalogue->set.grid;
  std::swap(pool_[0], pool_[1]);
  // A chunk is known by its address, so the new one only takes the old one's storage.
  const bool reusable = pool_[0] && pool_[0].use_count() == 1;
  pool_[0] = reusable ? std::make_shared<Chunk>(std::move(*pool_[0])) : std::make_shared<Chunk>();
  Chunk& chunk = *pool_[0];
  chunk.origin = grid.centerOf(window_.center);
  chunk.batches.resize(map_->kit->meshes.size());
  std::vector<std::uint32_t> tints;
  for (std::uint32_t kind = 0; kind < chunk.batches.size(); ++kind) {
    chunk.batches[kind].mesh = map_->kit->meshes[kind];
    chunk.batches[kind].instances.clear();
    tints.push_back(window_.tintByKind ? tinted(colors::ofKind(kind)) : 0);
  }
  const double reach = (window_.radius + slack) * grid.size;
  const Rect bounds = boundsOf(window_, grid);
  for (const auto& [key, patch] : patches_) {
    const Rect shown = patch.rect.within(bounds);
    for (int index = 0; index < shown.area(); ++index) {
      const Cell cell = shown.cellAt(index);
      if (window_.hole.contains(cell) || glm::distance(grid.centerOf(cell), chunk.origin) > reach) continue;
      place(cell, patch.at(cell), [&](const Placement& placement) {
        chunk.batches[placement.kind].instances.push_back({.position = placement.pose.position - chunk.origin,
                                                           .yaw = static_cast<float>(placement.pose.yaw),
                                                           .tint = tints[placement.kind]});
      });
    }
  }
  chunk_ = pool_[0];
}

const tiles::Variant* WorldStream::at(Cell cell) const {
  const auto found = patches_.find({tiles::floorDivide(cell.x, patchSide), tiles::floorDivide(cell.z, patchSide)});
  return map_ && found != patches_.end() ? found->second.at(cell) : nullptr;
}

std::optional<double> WorldStream::distanceAlong(const Ray& ray) const {
  if (!map_) return std::nullopt;
  std::optional<double> nearest;
  const Rect near = Rect::around(tiles::Details::of(map_->map).catalogue->set.grid.cellAt(ray.origin), 1);
  for (int index = 0; index < near.area(); ++index) {
    const tiles::Variant* layers = at(near.cellAt(index));
    if (layers == nullptr) continue;
    place(near.cellAt(index), layers, [&](const Placement& placement) {
      const Transform transform(placement.pose);
      const Ray local{transform.toLocal(ray.origin), transform.turn.inverse()(ray.direction)};
      if (!blocksWalker(map_->map.kit->pieces[placement.kind]) || !meets(local, map_->kit->bounds[placement.kind]))
        return;
      if (const auto hit = intersect(local, *map_->kit->meshes[placement.kind]))
        nearest = std::min(nearest.value_or(hit->distance), hit->distance);
    });
  }
  return nearest;
}

} // namespace snapyard::web
