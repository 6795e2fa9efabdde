#pragma once

#include "core/check/check_part.hpp"
#include "core/learn/border_check.hpp"
#include "core/navigation/survey.hpp"
#include "core/recipe/recipe.hpp"

#include <deque>

// Finds what would keep a kit from making good maps.
namespace snapyard {

/// The check in short slices. The recipe need not be one that gives a map.
class KitCheck {
public:
  /// Checks the first of these pieces, then the rules, then the other pieces.
  KitCheck(Recipe recipe, const std::vector<std::uint32_t>& pieces);

  /// Gives a part when one is finished. Do not call it once the check has ended.
  std::optional<CheckPart> advance();
  bool hasEnded() const { return waiting_.empty(); }

private:
  std::optional<CheckPart> advanceRules();
  std::optional<CheckPart> advancePiece(std::uint32_t index);

  Recipe recipe_;
  navigation::Agent agent_;
  /// `Finding::noPiece` stands for the rules.
  std::deque<std::uint32_t> waiting_;
  std::unique_ptr<RuleCheck> rules_;
  std::optional<learn::BorderCheck> borders_;
  Map alone_;
  std::optional<navigation::Survey> survey_;
};

/// The whole check at once.
std::vector<Finding> checkKit(const Recipe& recipe);

} // namespace snapyard
