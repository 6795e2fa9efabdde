#include "core/map/metric.hpp"

#include "core/base/text.hpp"
#include "core/map/json_writer.hpp"

namespace snapyard {

std::optional<double> Metric::valueFor(const MeasuredMap& measured) const {
  const std::optional<double> value = source == Source::Map ? ofMap(measured.map) : ofMeasured(measured);
  return value ? std::optional(asWritten(*value)) : std::nullopt;
}

std::string Metric::text(double value) const {
  switch (unit) {
  case Unit::Share: return fixed(100 * value, value == 1 || value == 0 ? 0 : 1) + "%";
  case Unit::Metres: return fixed(value, value < 100 ? 1 : 0) + " m";
  case Unit::SquareMetres: return fixed(value, 0) + " m²";
  default: return shortDecimal(value, 2);
  }
}

} // namespace snapyard
