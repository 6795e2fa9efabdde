#pragma once

#include "core/search/search.hpp"

// A search as the page hands it to its workers, and as they report on it.
namespace snapyard::search {

/// One worker's seeds: every `stride`th of the range, from its first.
struct Share {
  Query query;
  SeedRange seeds;
  std::int32_t stride = 1;
};

std::string encode(const Share& share);
std::vector<Row> decodeRows(std::string_view bytes);

/// Works through an encoded share.
class Sweep {
public:
  Sweep(Recipe recipe, std::string_view share);

  /// Tries one seed. False once there are no more.
  bool advance();
  /// Those since the last call, encoded.
  std::string takeRows();

private:
  Share share_;
  Searcher searcher_;
  std::int64_t next_;
  std::vector<Row> rows_;
};

} // namespace snapyard::search
