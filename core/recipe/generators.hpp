#pragma once

#include "core/map/generator.hpp"

namespace snapyard {

struct Recipe;

/// The first is the default.
const std::vector<const Generator*>& generators();

/// The recipe has passed `check`. The trace may be null; otherwise it must outlive the run.
std::unique_ptr<Generation> startRun(const Recipe& recipe, Trace* trace);
/// The map and the trace must outlive the narrator.
std::unique_ptr<Narrator> makeNarrator(const Recipe& recipe, const Map& map, const Trace& trace);
/// The recipe need not pass `check`. Null if its generator has no rules for a kit.
std::unique_ptr<RuleCheck> startRuleCheck(const Recipe& recipe);
/// The recipe has passed `check`. Null if its generator answers no questions.
std::unique_ptr<QueryHandler> makeQueryHandler(const Recipe& recipe);

} // namespace snapyard
