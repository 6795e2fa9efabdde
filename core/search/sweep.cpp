#include "core/search/sweep.hpp"

#include "core/base/bytes.hpp"

namespace snapyard::search {
namespace {

// Each lists its members once, for writing and for reading.

void transferShare(auto& archive, auto& share) {
  archive(share.query.requirements, share.query.ofQualified, share.query.ofAll, share.query.screening, share.seeds,
          share.stride);
}

void transferRow(auto& archive, auto& row) {
  archive(row.seed, row.end, row.qualifies, row.depth, row.hash, row.firstPiece, row.values);
}

Share decodeShare(std::string_view bytes) {
  ByteReader read(bytes);
  Share share;
  transferShare(read, share);
  return share;
}

} // namespace

std::string encode(const Share& share) {
  ByteWriter write;
  transferShare(write, share);
  return write.take();
}

std::vector<Row> decodeRows(std::string_view bytes) {
  std::vector<Row> rows;
  for (ByteReader read(bytes); !read.atEnd();) transferRow(read, rows.emplace_back());
  return rows;
}

Sweep::Sweep(Recipe recipe, std::string_view share)
    : share_(decodeShare(share)), searcher_(std::move(recipe), share_.query), next_(share_.seeds.first) {}

bool Sweep::advance() {
  rows_.push_back(searcher_.trySeed(static_cast<std::int32_t>(next_)));
  return (next_ += share_.stride) <= share_.seeds.last;
}

std::string Sweep::takeRows() {
  ByteWriter write;
  for (const Row& row : std::exchange(rows_, {})) transferRow(write, row);
  return write.take();
}

} // namespace snapyard::search
