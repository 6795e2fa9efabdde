#include "core/navigation/runs.hpp"

#include "core/navigation/agent.hpp"
#include "core/navigation/too_large.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace snapyard::navigation {
namespace {

constexpr std::size_t mostGrades = 10'000'000;
constexpr std::uint32_t noRun = UINT32_MAX;
/// Metres. The floors of one column are at least 0.15 m apart, the least height of an agent.
constexpr double sameCell = 0.05;

/// The part that holds a cell, if that was baked. `order` sorts the parts by row and first column.
std::uint32_t partAt(const Runs& parts, const std::vector<std::uint32_t>& order, int x, int z, double height) {
  const std::pair tileStart(z, x - x % Voxels::perTile);
  auto at = std::partition_point(order.begin(), order.end(), [&](std::uint32_t part) {
    return std::pair(parts.runs[part].z, parts.runs[part].from) < tileStart;
  });
  for (; at != order.end() && parts.runs[*at].z == z && parts.runs[*at].from <= x; ++at)
    if (x < parts.runs[*at].to && std::abs(parts.heightAt(parts.runs[*at], x) - height) < sameCell) return *at;
  return noRun;
}

} // namespace

double Runs::heightAt(const Run& run, int x) const {
  x = std::clamp(x, run.from, run.to - 1);
  const Grade* after = std::partition_point(grades.data() + run.firstGrade + 1, grades.data() + run.endGrade,
                                            [&](const Grade& grade) { return grade.from <= x; });
  return (after - 1)->heightAt(x);
}

void RunCollector::start(int x, int z) {
  if (parts_.grades.size() > mostGrades)
    throw TooLarge("The floor is too intricate for a navmesh. Simpler meshes or fewer pieces may help.");
  const auto grade = static_cast<std::uint32_t>(parts_.grades.size());
  parts_.runs.push_back({z, x, x, grade, grade});
}

void RunCollector::bend(double height) {
  Run& run = parts_.runs.back();
  if (run.to > run.from && parts_.grades.back().from == run.to - 1) {
    parts_.grades.back().risePerColumn = static_cast<float>(height - parts_.grades.back().height);
  } else {
    parts_.grades.push_back({run.to, 0, height});
    ++run.endGrade;
  }
}

void RunCollector::touch(int x, int z, double height) {
  touches_.push_back({static_cast<std::uint32_t>(parts_.runs.size() - 1), x, z, height});
}

Runs RunCollector::finish() const {
  const std::vector<Run>& parts = parts_.runs;
  std::vector<std::uint32_t> order(parts.size());
  std::iota(order.begin(), order.end(), 0U);
  std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::tie(parts[a].z, parts[a].from, a) < std::tie(parts[b].z, parts[b].from, b);
  });

  Runs whole;
  std::vector<std::uint32_t> sequels(parts.size(), noRun);
  for (const auto& [part, x, z, height] : touches_) {
    const std::uint32_t other = partAt(parts_, order, x, z, height);
    if (z == parts[part].z) {
      sequels[part] = other;
    } else if (other != noRun) {
      whole.contacts.push_back({part, other});
    }
  }

  std::vector<std::uint32_t> runOfPart(parts.size(), noRun);
  for (const std::uint32_t first : order) {
    if (runOfPart[first] != noRun) continue;
    Run run = parts[first];
    run.firstGrade = static_cast<std::uint32_t>(whole.grades.size());
    for (std::uint32_t part = first; part != noRun; part = sequels[part]) {
      runOfPart[part] = static_cast<std::uint32_t>(whole.runs.size());
      run.to = parts[part].to;
      whole.grades.insert(whole.grades.end(), parts_.grades.data() + parts[part].firstGrade,
                          parts_.grades.data() + parts[part].endGrade);
    }
    run.endGrade = static_cast<std::uint32_t>(whole.grades.size());
    whole.runs.push_back(run);
  }

  for (Contact& contact : whole.contacts) contact = {runOfPart[contact.north], runOfPart[contact.south]};
  std::sort(whole.contacts.begin(), whole.contacts.end());
  whole.contacts.erase(std::unique(whole.contacts.begin(), whole.contacts.end()), whole.contacts.end());
  return whole;
}

} // namespace snapyard::navigation
