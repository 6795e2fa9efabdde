#pragma once

#include "core/geometry/vectors.hpp"

#include <cstdint>
#include <vector>

namespace snapyard::navigation {

/// A bounding-volume hierarchy. Its shape differs between standard libraries, so no result may depend on the order of
/// the visits.
class BoxTree {
public:
  BoxTree() = default;
  explicit BoxTree(const std::vector<Bounds>& boxes);

  /// Offers `accepts` every item whose box `mayHold` (and a few others), until it says yes.
  template <typename MayHold, typename Accepts> bool any(const MayHold& mayHold, const Accepts& accepts) const {
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      if (!mayHold(node.bounds)) {
        at = node.after;
        continue;
      }
      for (std::uint32_t item = node.first; item < node.end; ++item)
        if (accepts(items_[item])) return true;
      ++at;
    }
    return false;
  }
  /// In order, every item whose box touches `range`, and a few others.
  std::vector<std::uint32_t> touching(const Bounds& range) const;

private:
  /// In depth-first order. Only a leaf has items.
  struct Node {
    Bounds bounds;
    std::uint32_t after = 0;
    std::uint32_t first = 0;
    std::uint32_t end = 0;
  };

  void build(const std::vector<Bounds>& boxes, std::uint32_t first, std::uint32_t end);

  std::vector<Node> nodes_;
  std::vector<std::uint32_t> items_;
};

} // namespace snapyard::navigation
