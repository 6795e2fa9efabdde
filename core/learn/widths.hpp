#pragma once

#include <cstddef>
#include <vector>

namespace snapyard::learn {

/// Sorts the widths of doorways into sizes that may join each other, from the narrowest up.
class WidthClasses {
public:
  struct Class {
    double narrowest;
    double widest;
  };

  WidthClasses() = default;
  explicit WidthClasses(std::vector<double> widths);

  const std::vector<Class>& all() const { return classes_; }
  /// The nearest. There must be one.
  std::size_t classOf(double width) const;
  /// Whether a doorway of that width would have joined one of them.
  bool has(double width) const;

private:
  void add(const std::vector<double>& sorted, std::size_t first, std::size_t last);

  std::vector<Class> classes_;
};

} // namespace snapyard::learn
