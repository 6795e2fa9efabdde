#pragma once

#include "core/search/metrics.hpp"

namespace snapyard::search {

struct Requirement {
  enum class Test : std::uint8_t { AtLeast, AtMost, Exactly };

  /// An index into the generator's metrics.
  std::size_t metric = 0;
  Test test = Test::AtLeast;
  double value = 0;

  /// A figure that the map lacks meets none.
  bool isMetBy(const std::optional<double>& figure) const;
  bool operator==(const Requirement&) const = default;
};

/// From text such as "largestRegion>=0.9". Throws InputError.
Requirement parseRequirement(const Metrics& metrics, std::string_view text);

/// How much is known of a map: its layout, also the flaws that need no navmesh, or everything.
enum class Depth : std::uint8_t { Layout, Inspected, Baked };

struct Query {
  std::vector<Requirement> requirements;
  /// The least that is found out about the seeds that qualify, and about all seeds. A requirement on flaws needs the
  /// bake, unless `ofQualified` is `Inspected`.
  Depth ofQualified = Depth::Baked;
  Depth ofAll = Depth::Layout;
  /// A map that has too many flaws before it is baked is not baked. The bake could only add to them.
  bool screening = true;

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
