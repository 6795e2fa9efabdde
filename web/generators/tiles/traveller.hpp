#pragma once

#include "web/generators/tiles/world_stream.hpp"

namespace snapyard::web {

/// A person on the endless world's own surfaces, who needs no navmesh: walking, or in the thesis's game, running along
/// a strip that rises, and that falls away behind faster and faster.
class Traveller {
public:
  static constexpr int stripWidth = 3;

  Traveller(std::shared_ptr<const tiles::Catalogue> catalogue, tiles::Cell near, bool running);

  /// In place of looking for somewhere to stand.
  void standAt(const Vec3& feet) {
    feet_ = feet;
    placed_ = true;
  }
  /// `push` is in plan, as a share of full speed.
  void advance(const WorldStream& world, double seconds, const Vec2& push, bool jump);
  /// What must be loaded and shown.
  WorldStream::Window window() const;

  bool running() const { return running_; }
  /// It has found somewhere to stand.
  bool placed() const { return placed_; }
  /// In the game, it has fallen off.
  bool fallen() const { return fallen_; }
  bool grounded() const { return airborneFor_ == 0; }
  const Vec3& feet() const { return feet_; }
  /// Where it last stood.
  const Vec3& footing() const { return footing_; }
  /// The heading with the most room ahead, where it was put down.
  double openHeading() const { return openHeading_; }
  /// The game's score, in metres.
  double distance() const { return std::max(furthest_ - startX_, 0.0); }
  /// Metres a second.
  double speed() const;

private:
  bool findFooting(const WorldStream& world);
  /// Nothing if the place is cramped.
  std::optional<double> headingFrom(const WorldStream& world, const Vec3& eyes) const;
  void step(const WorldStream& world, double seconds, const Vec2& push);

  std::shared_ptr<const tiles::Catalogue> catalogue_;
  bool running_;
  bool placed_ = false;
  bool fallen_ = false;
  Vec3 feet_;
  Vec3 footing_{0};
  double openHeading_ = 90;
  double upwards_ = 0;
  double airborneFor_ = 0;
  /// A jump that is asked for just before landing still counts.
  double jumpWithin_ = 0;
  /// The game's clock, which starts at the first step; where the strip ends; and how far the player has come.
  double elapsed_ = 0;
  double tailX_ = 0;
  double startX_ = 0;
  double furthest_ = 0;
};

} // namespace snapyard::web
