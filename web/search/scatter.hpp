#pragma once

#include "core/search/search.hpp"

namespace snapyard::web {

/// A search's rows on two metrics, boiled down to what a plot can show.
struct Scatter {
  static constexpr std::size_t endCount = 4;
  /// By the reason that the run ended.
  using Counts = std::array<int, endCount>;

  struct Axis {
    double low = 0;
    double high = 1;
    /// A round distance between labels.
    double tick = 1;
    /// Equally wide, from `low` to `high`.
    std::vector<Counts> bins;
    /// How widely marks are strewn round their values, which would put them in a few lines if they are whole numbers.
    double spread = 0;

    double shareOf(double value) const { return (value - low) / (high - low); }
  };

  /// Stands for all the seeds that lie too near it to be told apart and that ended alike. It is the lowest of them.
  struct Mark {
    Vec2 values;
    std::int32_t seed;
    EndReason end;
    bool qualifies;
    int count;
    /// Where it is drawn.
    Vec2 place{0};
  };

  Scatter() = default;
  Scatter(const std::vector<search::Row>& rows, const search::Metrics& metrics, std::array<std::size_t, 2> chosen);

  std::array<Axis, 2> axes;
  /// Those that qualify come last.
  std::vector<Mark> marks;
  Counts ends{};
  /// Rows that lack one of the two figures.
  int missing = 0;
};

} // namespace snapyard::web
