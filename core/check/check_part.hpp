#pragma once

#include "core/map/finding.hpp"
#include "core/navigation/report.hpp"

namespace snapyard {

/// One part of the kit check: the generator's rules, or one piece's geometry, which holds until that piece changes.
struct CheckPart {
  /// `Finding::noPiece` for the rules.
  std::uint32_t piece = Finding::noPiece;
  std::vector<Finding> findings;
  /// For the rules: the connectors whose geometry matters.
  std::vector<Socket> doorways;
  /// For a piece: its navigation when it stands alone.
  std::shared_ptr<const navigation::Report> navigation;
};

/// The findings of the rules, and those on the geometry that is in use, by piece. Those on the whole kit come first.
std::vector<Finding> gatherFindings(const Kit& kit, const CheckPart& rules, const std::vector<CheckPart>& pieces);

/// "Ramp, connector 2".
std::string subjectOf(const Finding& finding, const Kit& kit);

/// Without its navigation.
std::string toBytes(const CheckPart& part);
CheckPart checkPartFromBytes(std::string_view bytes);

} // namespace snapyard
