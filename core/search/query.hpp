#pragma once

#include "core/search/metrics.hpp"

namespace snapyard::search {

struct Requirement {
  enum class Test : std::uint8_t { AtLeast, AtMost, Exactly };

  /// An index into the generator's metrics.
  std::size_t metric = 0;
  Test test = Test::AtLeast;
  double value = 0;

  /// Whether some figure within `margin` of this one would meet it.
  bool isMetBy(double figure, double margin = 0) const;
  bool operator==(const Requirement&) const = default;
};

/// From text such as "largestRegion>=0.9". Throws InputError.
Requirement parseRequirement(const Metrics& metrics, std::string_view text);

/// How much is known of a map's navigation.
enum class Depth : std::uint8_t { Layout, Screened, Baked };

struct Query {
  std::vector<Requirement> requirements;
  /// The least that is found out about the seeds that qualify, and about all seeds.
  Depth ofQualified = Depth::Baked;
  Depth ofAll = Depth::Layout;
  /// Without it, whatever would be screened is baked.
  bool screening = true;
  /// Every seed also gets its estimates wherever screening applies, though none is baked for want of them.
  bool screensAll = false;

  bool operator==(const Query&) const = default;
};

struct SeedRange {
  std::int32_t first = 1;
  std::int32_t last = 1;

  std::int64_t count() const { return std::int64_t{last} - first + 1; }
  bool operator==(const SeedRange&) const = default;
};

/// From "A..B". Throws InputError.
SeedRange parseSeedRange(std::string_view text);

} // namespace snapyard::search
