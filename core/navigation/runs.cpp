#include "core/navigation/runs.hpp"

#include "core/navigation/too_large.hpp"

#include <algorithm>
#include <numeric>

namespace snapyard::navigation {
namespace {

constexpr std::size_t mostGrades = 10'000'000;
constexpr std::uint32_t noRun = UINT32_MAX;
/// Metres. The floors of one column are at least 0.15 m apart, the least height of an agent.
constexpr double sameCell = 0.05;

/// The parts by row, and within a row by first column.
class PartIndex {
public:
  PartIndex(const Runs& parts, int columnsPerTile) : order(parts.runs.size()), parts_(parts), perTile_(columnsPerTile) {
    for (const Run& run : parts.runs) {
      firstOfRow_.resize(std::max<std::size_t>(firstOfRow_.size(), run.z + 4));
      ++firstOfRow_[run.z + 2];
    }
    std::partial_sum(firstOfRow_.begin(), firstOfRow_.end(), firstOfRow_.begin());
    for (std::uint32_t part = 0; part < order.size(); ++part) order[firstOfRow_[parts.runs[part].z + 1]++] = part;
    for (std::size_t row = 0; row + 1 < firstOfRow_.size(); ++row)
      std::sort(order.begin() + firstOfRow_[row], order.begin() + firstOfRow_[row + 1],
                [&](std::uint32_t a, std::uint32_t b) {
                  return std::pair(parts.runs[a].from, a) < std::pair(parts.runs[b].from, b);
                });
  }

  /// The part that holds a cell, if that was baked.
  std::uint32_t at(int x, int z, double height) const {
    const auto first = order.begin() + firstOfRow_[z];
    auto after = std::partition_point(first, order.begin() + firstOfRow_[z + 1],
                                      [&](std::uint32_t part) { return parts_.runs[part].from <= x; });
    for (; after != first && parts_.runs[after[-1]].from > x - perTile_; --after)
      if (const Run& run = parts_.runs[after[-1]]; x < run.to && std::abs(parts_.heightAt(run, x) - height) < sameCell)
        return after[-1];
    return noRun;
  }

  std::vector<std::uint32_t> order;

private:
  const Runs& parts_;
  int perTile_;
  std::vector<std::uint32_t> firstOfRow_;
};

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

Runs RunCollector::finish(int columnsPerTile) const {
  const std::vector<Run>& parts = parts_.runs;
  const PartIndex index(parts_, columnsPerTile);

  Runs whole;
  whole.grades.reserve(parts_.grades.size());
  whole.runs.reserve(parts.size());
  std::vector<std::uint32_t> sequels(parts.size(), noRun);
  for (const auto& [part, x, z, height] : touches_) {
    const std::uint32_t other = index.at(x, z, height);
    if (z == parts[part].z) {
      sequels[part] = other;
    } else if (other != noRun) {
      whole.contacts.push_back({part, other});
    }
  }

  std::vector<std::uint32_t> runOfPart(parts.size(), noRun);
  for (const std::uint32_t first : index.order) {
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
  // They are nearly in order, which suits a merge sort.
  std::stable_sort(whole.contacts.begin(), whole.contacts.end());
  whole.contacts.erase(std::unique(whole.contacts.begin(), whole.contacts.end()), whole.contacts.end());
  return whole;
}

} // namespace snapyard::navigation
