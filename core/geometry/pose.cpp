#include "core/geometry/pose.hpp"

#include <cmath>
#include <numbers>

namespace snapyard {
namespace {

/// Taylor's series for sin(x)/x (from 1) or cos(x) (from 0), good to the last bit or two within 45 degrees.
/// libm is not used because its results differ between platforms.
template <int First> double series(double x) {
  double sum = 1;
  for (int power = 16 + First; power > First; power -= 2) sum = 1 - sum * x * x * (1.0 / (power * (power - 1)));
  return sum;
}

} // namespace

double wrapDegrees(double degrees) {
  const double wrapped = degrees - 360 * std::floor(degrees / 360);
  return wrapped > 0 && wrapped < 360 ? wrapped : 0;
}

Turn Turn::ofDegrees(double degrees) {
  const double wrapped = wrapDegrees(degrees);
  const int quarters = static_cast<int>((wrapped + 45) / 90);
  const double rest = (wrapped - 90 * quarters) * (std::numbers::pi / 180);
  const Turn near = rest == 0 ? Turn{} : Turn{rest * series<1>(rest), series<0>(rest)};
  switch (quarters % 4) {
  case 0: return near;
  case 1: return {near.cos, -near.sin};
  case 2: return {-near.sin, -near.cos};
  default: return {-near.cos, near.sin};
  }
}

} // namespace snapyard
