#include "core/navigation/agent.hpp"

#include "core/geometry/pose.hpp"
#include "core/navigation/column_set.hpp"
#include "core/parameters/binding.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard::navigation {
namespace {

Parameter agentMeasure(Parameter parameter) {
  parameter.section = "Navigation";
  parameter.rare = true;
  return parameter;
}

ParameterSet agentParameters() {
  return {
      agentMeasure({.name = "agentRadius",
                    .field = boundTo(&Agent::radius),
                    .shortName = "ar",
                    .label = "Walker's radius",
                    .help = "How far the walker keeps from walls and edges.",
                    .least = 0.05,
                    .most = 5,
                    .usualMost = 1.5,
                    .unit = "m"}),
      agentMeasure({.name = "agentHeight",
                    .field = boundTo(&Agent::height),
                    .shortName = "ah",
                    .label = "Walker's height",
                    .help = "The headroom that the walker needs.",
                    .least = 0.15,
                    .most = 10,
                    .usualMost = 4,
                    .unit = "m"}),
      agentMeasure({.name = "agentStep",
                    .field = boundTo(&Agent::step),
                    .shortName = "as",
                    .label = "Highest step",
                    .help = "The highest ledge that the walker steps up or down.",
                    .most = 5,
                    .usualMost = 2,
                    .unit = "m"}),
      agentMeasure({.name = "agentSlope",
                    .field = boundTo(&Agent::slope),
                    .shortName = "ag",
                    .label = "Steepest slope",
                    .help = "The steepest surface that the walker stands on.",
                    .most = 85,
                    .unit = "°"}),
      agentMeasure({.name = "jumpDistance",
                    .field = boundTo(&Agent::jumpDistance),
                    .shortName = "jd",
                    .label = "Longest jump",
                    .help = "The widest gap that the walker jumps across. At 0 it jumps none.",
                    .most = 20,
                    .usualMost = 10,
                    .unit = "m"}),
      agentMeasure({.name = "jumpHeight",
                    .field = boundTo(&Agent::jumpHeight),
                    .shortName = "jh",
                    .label = "Highest jump",
                    .help = "The highest ledge or railing that the walker jumps up or over. At 0 it only steps up.",
                    .most = 20,
                    .usualMost = 5,
                    .unit = "m"}),
      agentMeasure({.name = "dropHeight",
                    .field = boundTo(&Agent::dropHeight),
                    .shortName = "dh",
                    .label = "Deepest drop",
                    .help = "How far the walker lets itself fall. A drop that it cannot jump back up is one-way.",
                    .most = 50,
                    .usualMost = 12,
                    .unit = "m"}),
  };
}

/// A door 0.3 m wider than the agent must pass at any angle. The grid can cost a door two diagonals of a column, which
/// allows columns of 0.106 m. With two in the radius it costs at most 2.33 widths, so that they may be wider.
int columnsInRadius(double radius) {
  const int count = static_cast<int>(std::ceil(radius / 0.105));
  return radius <= 2 * 0.125 ? std::min(count, 2) : count;
}

} // namespace

const ParameterSet& parameters() {
  static const ParameterSet set = [] {
    ParameterSet all = nestedIn(&Options::agent, agentParameters());
    all.insert(
        all.begin(),
        Parameter{.name = "points",
                  .field = boundTo(&Options::points),
                  .shortName = "n",
                  .label = "Navigation points",
                  .help = "How many points are scattered over the walkable surface to measure it: the paper's n.",
                  .section = "Navigation",
                  .least = 1,
                  .most = 100'000,
                  .usualMost = 5000,
                  .unit = "points"});
    return all;
  }();
  return set;
}

Agent Agent::of(const Settings& settings) { return settings.as<Options>().agent; }

Voxels::Voxels(const Agent& agent)
    : radius(columnsInRadius(agent.radius)), width(agent.radius / radius), border(radius + 3),
      perTile(ColumnSet::capacity - 1 - 2 * border), headroom(agent.height - tolerance), climb(agent.step + tolerance),
      leastNormalY(Turn::ofDegrees(agent.slope).cos - 1e-4) {}

} // namespace snapyard::navigation
