#pragma once

#include "core/recipe/view_parameters.hpp"
#include "web/camera/camera.hpp"
#include "web/model/playthrough.hpp"

namespace snapyard::web {

/// What a visitor does on a map's navmesh: walk it, play it, or measure a path between two places.
class Exploration {
public:
  enum class Tool : std::uint8_t { None, Walk, Measure };

  /// The two places picked so far, and the way between them if there is one.
  struct Measurement {
    std::vector<Vec3> ends;
    std::optional<navigation::Path> path;
  };

  /// A link's viewpoint, which waits for the link's map.
  struct Arrival {
    Viewpoint viewpoint;
    std::optional<Camera> camera;
  };

  bool firstPerson = false;
  std::optional<Arrival> arrival;
  /// Set while a generator's view travels through an endless map. Clearing it ends that.
  std::optional<Viewpoint> journey;

  Viewpoint viewpoint() const;
  /// Ends a walk or a journey, or the wait for one.
  void stopTravelling();
  /// The arrival, once, if it has one of these viewpoints.
  std::optional<Arrival> takeArrival(Viewpoint one, Viewpoint other);

  Tool tool() const { return tool_; }
  void setTool(Tool tool);
  /// A walk by the level's rules.
  void startPlaying();
  bool isPlaying() const { return playing_; }
  /// Starts the tool afresh if the navigation is a different one. Null while there is none.
  void setNavigation(const std::shared_ptr<const navigation::Report>& report,
                     std::shared_ptr<const Generated> generated);

  /// Null unless walking on a map that has somewhere to stand.
  Walker* walker() { return playthrough_ ? &playthrough_->walker() : walker_ ? &*walker_ : nullptr; }
  const Walker* walker() const { return const_cast<Exploration*>(this)->walker(); }
  /// Null unless playing a level that can be played.
  Playthrough* playthrough() { return playthrough_ ? &*playthrough_ : nullptr; }
  const Playthrough* playthrough() const { return playthrough_ ? &*playthrough_ : nullptr; }

  /// Picks an end of the path; a third starts anew. False if nothing near the place can be walked on.
  bool pickEnd(const Vec3& place);
  const Measurement& measurement() const { return measurement_; }
  /// What to do next, or what was found.
  std::string measurementText() const;

private:
  void restart();

  Tool tool_ = Tool::None;
  std::shared_ptr<const navigation::Report> report_;
  std::shared_ptr<const navigation::Pathfinder> pathfinder_;
  std::shared_ptr<const Generated> generated_;
  bool playing_ = false;
  std::optional<Walker> walker_;
  std::optional<Playthrough> playthrough_;
  Measurement measurement_;
  navigation::Spot firstEnd_;
};

} // namespace snapyard::web
