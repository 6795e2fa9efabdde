#include "core/navigation/agent.hpp"

#include "core/geometry/pose.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard::navigation {
namespace {

Parameter agentMeasure(Parameter parameter) {
  parameter.section = "Navigation";
  parameter.type = ValueType::Number;
  parameter.rare = true;
  return parameter;
}

} // namespace

const ParameterSet& parameters() {
  static const ParameterSet set{
      {.name = "points",
       .shortName = "n",
       .label = "Navigation points",
       .help = "How many points are scattered over the walkable surface to measure it: the paper's n.",
       .section = "Navigation",
       .initial = 500.0,
       .least = 1,
       .most = 100'000,
       .usualMost = 5000,
       .unit = "points"},
      agentMeasure({.name = "agentRadius",
                    .shortName = "ar",
                    .label = "Walker's radius",
                    .help = "How far the walker keeps from walls and edges.",
                    .initial = 0.25,
                    .least = 0.05,
                    .most = 5,
                    .usualMost = 1.5,
                    .unit = "m"}),
      agentMeasure({.name = "agentHeight",
                    .shortName = "ah",
                    .label = "Walker's height",
                    .help = "The headroom that the walker needs.",
                    .initial = 1.8,
                    .least = 0.15,
                    .most = 10,
                    .usualMost = 4,
                    .unit = "m"}),
      agentMeasure({.name = "agentStep",
                    .shortName = "as",
                    .label = "Highest step",
                    .help = "The highest ledge that the walker steps up or down. A very low one rules out ramps too.",
                    .initial = 0.5,
                    .most = 5,
                    .usualMost = 2,
                    .unit = "m"}),
      agentMeasure({.name = "agentSlope",
                    .shortName = "ag",
                    .label = "Steepest slope",
                    .help = "The steepest surface that the walker stands on.",
                    .initial = 50.0,
                    .most = 85,
                    .unit = "°"}),
      agentMeasure({.name = "jumpDistance",
                    .shortName = "jd",
                    .label = "Longest jump",
                    .help = "The widest gap that the walker jumps across. At 0 it jumps none.",
                    .initial = 0.0,
                    .most = 20,
                    .usualMost = 10,
                    .unit = "m"}),
      agentMeasure({.name = "jumpHeight",
                    .shortName = "jh",
                    .label = "Highest jump",
                    .help = "The highest ledge or railing that the walker jumps up or over. At 0 it only steps up.",
                    .initial = 0.0,
                    .most = 20,
                    .usualMost = 5,
                    .unit = "m"}),
      agentMeasure({.name = "dropHeight",
                    .shortName = "dh",
                    .label = "Deepest drop",
                    .help = "How far the walker lets itself fall. A drop that it cannot jump back up is one-way.",
                    .initial = 0.0,
                    .most = 50,
                    .usualMost = 12,
                    .unit = "m"}),
  };
  return set;
}

Agent Agent::of(const Settings& settings) {
  return {settings.number("agentRadius"), settings.number("agentHeight"),  settings.number("agentStep"),
          settings.number("agentSlope"),  settings.number("jumpDistance"), settings.number("jumpHeight"),
          settings.number("dropHeight")};
}

// The small terms keep a measure that is a whole number of voxels from rounding the wrong way.
Voxels::Voxels(const Agent& agent)
    : radius(std::max(1, static_cast<int>(std::floor(agent.radius / 0.125 + 0.5)))),
      headroom(static_cast<int>(std::ceil(agent.height / height - 1e-6))),
      climb(static_cast<int>(std::floor(agent.step / height + 1e-6))), width(agent.radius / radius), border(radius + 3),
      leastNormalY(Turn::ofDegrees(agent.slope).cos - 1e-6) {}

} // namespace snapyard::navigation
