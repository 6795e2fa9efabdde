#pragma once

#include "core/generators/tiles/block_solver.hpp"

namespace snapyard::tiles {

/// Arc consistency over a patch, on bit sets. A node is one layer of one cell, numbered as the patch's values are.
/// A template argument of 0 means that the length of a bit set, or the number of directions, is known only at run time.
template <int FixedWords, int FixedDirections> class Propagator {
public:
  explicit Propagator(const Rules& rules)
      : rules_(rules), words_((rules.count + 63) / 64), directions_(rules.directions) {
    if constexpr (FixedWords == 1) {
      for (int byte = 0; byte * 8 < rules.count; ++byte) {
        for (Word bits = 0; bits < 256; ++bits) {
          const Word variants = bits << (8 * byte) & rules.live.words[0];
          for (int direction = 0; direction < directions(); ++direction)
            rules.supportOf(&variants, direction, &supports_.emplace_back());
        }
      }
    } else {
      supports_.resize((std::size_t{1} << memoBits) * (directions_ + 1) * words_);
    }
  }

  int words() const { return FixedWords != 0 ? FixedWords : words_; }
  int directions() const { return FixedDirections != 0 ? FixedDirections : directions_; }
  Word* domain(int node) { return &domains[node * words()]; }
  int neighborOf(int node, int direction) const { return node + offsets_[direction]; }

  /// Opens all inside the rim, and narrows it by the rim and the demands. False if that leaves some node nothing.
  /// The rim's own domains stay empty, so that propagation passes over them without a test.
  bool begin(const Patch& patch, std::span<const Demand> demands) {
    const int layers = rules_.layers;
    const Rect& rect = patch.rect;
    const Rect inside = rect.grown(-1);
    for (int side = 0; side < rules_.sides; ++side)
      offsets_[side] = rect.indexOf(Cell{rect.x, rect.z} + rules_.grid.step(side)) * layers;
    offsets_[rules_.sides] = 1;
    offsets_[rules_.sides + 1] = -1;
    domains.assign(patch.values.size() * words(), 0);
    queued_.assign(patch.values.size(), 1);
    queue_.resize(std::bit_ceil(patch.values.size()));
    trailSize_ = head_ = tail_ = 0;
    for (int layer = 0; layer < layers; ++layer) {
      const Mask open = rules_.ofLayer[layer] & rules_.live;
      if (open.count() == 0) return false;
      for (int z = inside.z; z < inside.z + inside.depth; ++z) {
        for (int x = 0, node = rect.indexOf({inside.x, z}) * layers + layer; x < inside.width; ++x, node += layers) {
          std::copy_n(open.words.data(), words(), domain(node));
          queued_[node] = 0;
        }
      }
    }
    for (int z = rect.z; z < rect.z + rect.depth; ++z)
      for (int x = rect.x; x < rect.x + rect.width; x += inside.contains({inside.x, z}) ? rect.width - 1 : 1)
        if (!holdRim(patch, {x, z})) return false;
    for (const Demand& demand : demands)
      for (int layer = 0; layer < layers; ++layer)
        if (!narrow(rect.indexOf(demand.cell) * layers + layer, demand.allowed.words.data())) return false;
    return propagate();
  }

  /// Narrows the node and propagates. If that leaves any node empty, all is put back.
  bool attempt(int node, const Word* allowed) {
    trailSize_ = 0;
    if (narrow(node, allowed) && propagate()) return true;
    while (trailSize_ > 0) {
      Word* own = domain(static_cast<int>(trail_[--trailSize_]));
      for (int word = words() - 1; word >= 0; --word) own[word] = trail_[--trailSize_];
    }
    return false;
  }

  void enqueue(int node) {
    queue_[tail_ & (queue_.size() - 1)] = node;
    tail_ += 1U - queued_[node];
    queued_[node] = 1;
  }

  /// Until nothing is queued. False if some node was left no variant.
  bool propagate() {
    bool alive = true;
    const int count = directions();
    while (head_ != tail_) {
      const int node = queue_[head_++ & (queue_.size() - 1)];
      queued_[node] = 0;
      if (!alive) continue;
      std::array<Word, 8> joined{};
      const Word* supports =
          FixedWords == 1 ? joinSupports(*domain(node), joined.data()) : recallSupports(domain(node));
#pragma GCC unroll 4
      for (int direction = 0; direction < count; ++direction)
        if (!narrow(node + offsets_[direction], supports + direction * words())) alive = false;
    }
    steps += head_;
    head_ = tail_ = 0;
    return alive;
  }

  std::vector<Word> domains;
  /// How many nodes it has propagated from.
  std::int64_t steps = 0;

private:
  static constexpr int memoBits = 12;

  bool holdRim(const Patch& patch, Cell cell) {
    const int first = patch.rect.indexOf(cell) * patch.layers;
    for (int side = 0; side < rules_.sides; ++side) {
      if (!patch.rect.grown(-1).contains(cell + rules_.grid.step(side))) continue;
      for (int node = first; node < first + patch.layers; ++node)
        if (const Variant held = patch.values[node];
            held != noVariant && !narrow(node + offsets_[side], rules_.beside(held, side).words.data()))
          return false;
    }
    return true;
  }

  /// False, with nothing changed, if that would leave the node no variant.
  [[gnu::always_inline]] bool narrow(int node, const Word* allowed) {
    Word* own = domain(node);
    Word lost = 0;
    Word left = 0;
    for (int word = 0; word < words(); ++word) {
      lost |= own[word] & ~allowed[word];
      left |= own[word] & allowed[word];
    }
    if (lost == 0) return true;
    if (left == 0) return false;
    if (trailSize_ + words() + 1 > trail_.size()) trail_.resize(2 * trail_.size() + 1024);
    for (int word = 0; word < words(); ++word) {
      trail_[trailSize_++] = own[word];
      own[word] &= allowed[word];
    }
    trail_[trailSize_++] = static_cast<Word>(node);
    enqueue(node);
    return true;
  }

  /// What a domain of one word allows in each direction, from a table for each of its bytes.
  [[gnu::always_inline]] const Word* joinSupports(Word variants, Word* joined) const {
    const int count = directions();
    const Word* end = supports_.data() + supports_.size();
    for (const Word* table = supports_.data(); table != end; table += 256 * count, variants >>= 8U) {
#pragma GCC unroll 4
      for (int direction = 0; direction < count; ++direction)
        joined[direction] |= table[(variants & 255U) * count + direction];
    }
    return joined;
  }

  /// The same for a longer domain. Such tables would be too large, so recent answers are remembered.
  const Word* recallSupports(const Word* variants) {
    Word hash = 0;
    for (int word = 0; word < words(); ++word) hash = (std::rotl(hash, 29) ^ variants[word]) * 0x9e3779b97f4a7c15ULL;
    Word* entry = &supports_[static_cast<std::size_t>(hash >> (64 - memoBits)) * (directions_ + 1) * words()];
    Word differs = 0;
    for (int word = 0; word < words(); ++word) differs |= entry[word] ^ variants[word];
    if (differs != 0) {
      std::copy_n(variants, words(), entry);
      for (int direction = 0; direction < directions_; ++direction)
        rules_.supportOf(variants, direction, entry + (direction + 1) * words());
    }
    return entry + words();
  }

  const Rules& rules_;
  const int words_;
  const int directions_;
  std::vector<Word> supports_;
  std::array<int, 8> offsets_{};
  /// Each change as the domain before it, and then its node.
  std::vector<Word> trail_;
  std::size_t trailSize_ = 0;
  std::vector<int> queue_;
  std::vector<std::uint16_t> queued_;
  std::uint32_t head_ = 0;
  std::uint32_t tail_ = 0;
};

} // namespace snapyard::tiles
