#pragma once

#include "core/learn/example_pieces.hpp"
#include "core/learn/learnt.hpp"
#include "core/learn/reading.hpp"

// From bare meshes to a recipe. docs/learning.md describes the method.
namespace snapyard::learn {

/// Learns in short slices. The same kit gives the same recipe on every platform.
class Learner {
public:
  Learner(Kit kit, const Options& options);
  Learner(const Learner&) = delete;
  Learner& operator=(const Learner&) = delete;

  /// False once it has ended. Throws InputError, which says why and what to do, if nothing can be learnt.
  bool advance() { return steps_.advance(); }
  /// From 0 to 1, roughly.
  double progress() const { return steps_.progress(); }
  /// Call once, after it has ended.
  Learnt take();

private:
  void correctUnit();
  void readKit();
  void addReading(bool zUp, double magnified);
  Reading& bestReading();
  void chooseRecipe();
  void finishWith(Candidate chosen, double magnified);
  void learnOnePiece();
  void learnExample();

  Kit kit_;
  Options options_;
  /// Metres for each unit of the meshes.
  double unit_ = 1;
  Steps steps_;
  Pictures pictures_;
  std::deque<Reading> readings_;
  Example example_;
  Review review_;
  std::optional<Recipe> recipe_;
};

/// All at once.
Learnt learnFrom(Kit kit, const Options& options = {});

} // namespace snapyard::learn
