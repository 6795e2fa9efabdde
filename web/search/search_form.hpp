#pragma once

#include "core/search/query.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// A button that names a metric and offers the others.
void metricMenu(Ui& ui, const std::string& label, const search::Metrics& metrics, std::size_t& chosen, float width);

/// The requirements and the seeds.
class SearchForm {
public:
  std::vector<search::Requirement> requirements;

  void draw(Ui& ui, const search::Metrics& metrics);
  search::SeedRange seeds() const;

private:
  /// False if the visitor removes it.
  bool drawRequirement(Ui& ui, const search::Metrics& metrics, std::size_t index);
  /// Leaves the value as it was, and says why, if the text is not allowed.
  void numberField(Ui& ui, const Parameter& parameter, double& value, float width);

  double firstSeed_ = 1;
  double seedCount_ = 2000;
  std::string error_;
};

} // namespace snapyard::web
