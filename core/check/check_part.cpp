#include "core/check/check_part.hpp"

#include "core/base/bytes.hpp"

#include <algorithm>
#include <set>

namespace snapyard {
namespace {

void transferFinding(auto& archive, auto& finding) {
  archive(finding.kind, finding.piece, finding.connector, finding.problem, finding.advice, finding.subject);
}

} // namespace

std::vector<Finding> gatherFindings(const Kit& kit, const CheckPart& rules, const std::vector<CheckPart>& pieces) {
  const std::set<Socket> doorways(rules.doorways.begin(), rules.doorways.end());
  const auto matters = [&](const Finding& finding) {
    if (finding.connector) return doorways.contains({finding.piece, *finding.connector});
    const auto doorway = doorways.lower_bound({finding.piece, 0});
    return (doorway != doorways.end() && doorway->piece == finding.piece) ||
           (finding.kind != Finding::Kind::NotChecked && kit.pieces[finding.piece].enabled);
  };
  std::vector<Finding> findings = rules.findings;
  for (const CheckPart& part : pieces)
    std::copy_if(part.findings.begin(), part.findings.end(), std::back_inserter(findings), matters);
  const auto placeOf = [](const Finding& finding) {
    return std::pair(finding.piece != Finding::noPiece, finding.piece);
  };
  std::stable_sort(findings.begin(), findings.end(),
                   [&](const Finding& a, const Finding& b) { return placeOf(a) < placeOf(b); });
  return findings;
}

std::string subjectOf(const Finding& finding, const Kit& kit) {
  if (!finding.subject.empty()) return finding.subject;
  return kit.pieces[finding.piece].name +
         (finding.connector ? ", connector " + std::to_string(*finding.connector + 1) : "");
}

std::string toBytes(const CheckPart& part) {
  ByteWriter write;
  write(part.piece, part.doorways);
  for (const Finding& finding : part.findings) transferFinding(write, finding);
  return write.take();
}

CheckPart checkPartFromBytes(std::string_view bytes) {
  ByteReader read(bytes);
  CheckPart part;
  read(part.piece, part.doorways);
  while (!read.atEnd()) transferFinding(read, part.findings.emplace_back());
  return part;
}

} // namespace snapyard
