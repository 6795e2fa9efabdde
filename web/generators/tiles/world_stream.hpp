#pragma once

#include "core/generators/tiles/details.hpp"
#include "core/generators/tiles/tile_pieces.hpp"
#include "web/model/map_feed.hpp"
#include "web/view/scene.hpp"

namespace snapyard::web {

/// The part of an endless world that lies round a moving point. The worker solves it a patch at a time, the nearest
/// first, and patches that fall behind are forgotten.
class WorldStream {
public:
  /// In cells.
  static constexpr int patchSide = 32;
  static constexpr int widestRadius = 64;

  /// What is shown of it.
  struct Window {
    tiles::Cell center;
    int radius = 0;
    /// Cells that are left out, because the map itself shows them.
    tiles::Rect hole;
    /// If it has an area, nothing outside it is shown.
    tiles::Rect only;
    /// Metres that each cell along x is lifted above the one before.
    double rise = 0;
    bool tintByKind = false;

    bool operator==(const Window&) const = default;
  };

  /// Call every frame in which it is shown. The map must be a tile map that is endless.
  void follow(WorkerLink& worker, const std::shared_ptr<const Generated>& map, const Window& window);
  void receive(const Reply& reply);
  /// Starts afresh at the next `follow`.
  void reset() { map_.reset(); }

  /// All that is loaded of the window, as one batch for each kind of piece. Null before anything is.
  const std::shared_ptr<const Chunk>& chunk() const { return chunk_; }
  bool loading() const { return missing_ > 0 && error_.empty(); }
  const std::string& error() const { return error_; }
  std::size_t patchCount() const { return patches_.size(); }

  /// Its layers, or null if it is not loaded.
  const tiles::Variant* at(tiles::Cell cell) const;
  /// How far along the ray it meets a solid piece of the cell where it starts, or of a neighbour.
  std::optional<double> distanceAlong(const Ray& ray) const;

private:
  void adopt(const std::shared_ptr<const Generated>& map);
  void request(WorkerLink& worker);
  void rebuild();
  template <typename Add> void place(tiles::Cell cell, const tiles::Variant* layers, Add add) const;

  std::shared_ptr<const Generated> map_;
  std::optional<tiles::TilePieces> pieces_;
  Window window_;
  std::map<tiles::Cell, tiles::Patch> patches_;
  /// The patches that the worker has been asked for, by the number of the question.
  std::map<std::uint32_t, tiles::Cell> asked_;
  std::uint32_t lastQuestion_ = 0;
  bool recipeSent_ = false;
  int missing_ = 0;
  std::string error_;
  bool stale_ = false;
  /// After an edit, the last picture stays until the new one is whole, so that the world does not flicker.
  bool holding_ = false;
  std::shared_ptr<const Chunk> chunk_;
  /// The chunks take turns, so that their lists of instances are used again.
  std::array<std::shared_ptr<Chunk>, 2> pool_;
};

} // namespace snapyard::web
