#pragma once

#include <cmath>
#include <limits>

// For scripts. libm's results differ between platforms; these are made of operations that do not.
namespace snapyard::script {

inline constexpr double logOfTwo = 0.6931471805599453;

inline double exponential(double x) {
  if (!(std::abs(x) < 750)) return x > 0 ? HUGE_VAL : x < 0 ? 0 : x;
  const double doublings = std::floor(x / logOfTwo + 0.5);
  const double rest = x - doublings * logOfTwo;
  double sum = 1;
  for (int term = 16; term > 0; --term) sum = 1 + sum * rest / term;
  return std::ldexp(sum, static_cast<int>(doublings));
}

inline double logarithm(double x) {
  if (!(x > 0) || std::isinf(x)) return x == 0 ? -HUGE_VAL : x > 0 ? x : std::numeric_limits<double>::quiet_NaN();
  int exponent = 0;
  double fraction = std::frexp(x, &exponent);
  if (fraction < 0.7) {
    fraction *= 2;
    --exponent;
  }
  const double ratio = (fraction - 1) / (fraction + 1);
  double sum = 0;
  for (int term = 27; term > 0; term -= 2) sum = 1.0 / term + sum * ratio * ratio;
  return 2 * ratio * sum + exponent * logOfTwo;
}

inline double power(double base, double exponent) {
  if (exponent == 0.5) return std::sqrt(base);
  if (exponent != std::floor(exponent) || std::abs(exponent) > 1e9) return exponential(exponent * logarithm(base));
  double result = 1;
  for (auto bits = static_cast<unsigned>(std::abs(exponent)); bits > 0; bits >>= 1U, base *= base)
    if ((bits & 1U) != 0) result *= base;
  return exponent < 0 ? 1 / result : result;
}

} // namespace snapyard::script
