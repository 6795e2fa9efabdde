// Changed bytes seldom leave JSON valid, so most changes to a JSON input are made to its tree.
#include "core/base/json.hpp"
#include "core/base/random.hpp"

#include <algorithm>

extern "C" std::size_t LLVMFuzzerMutate(char* bytes, std::size_t size, std::size_t mostSize);

namespace snapyard::fuzz {
namespace {

void listNodes(Json& node, std::vector<Json*>& nodes) {
  nodes.push_back(&node);
  if (node.is_structured())
    for (Json& child : node) listNodes(child, nodes);
}

void mutate(Json& root, Random& random) {
  static const Json odd =
      parseJson(R"([0, 1, -1, 2, 3, 0.5, 1e-9, 1e-4, 255, 256, 360, 9999, -9999, 65536, 1e6, 2147483647,
      -2147483648, 4294967296, 1e30, true, false, null, "", "é\"<", [], {}, [0, 0], [0, 0, 0]])");
  std::vector<Json*> nodes;
  listNodes(root, nodes);
  Json& node = *nodes[random.below(nodes.size())];
  const std::uint32_t how = random.below(4);
  if (how == 0) {
    node = odd[random.below(odd.size())];
  } else if (node.is_number()) {
    node = jsonNumber(how == 1 ? node.get<double>() + random.between(-3, 4) : odd[random.below(19)].get<double>());
  } else if (node.is_structured() && !node.empty() && how < 3) {
    const auto child = std::next(node.begin(), random.below(node.size()));
    how == 1 && node.is_array() ? node.push_back(Json(*child)) : void(node.erase(child));
  } else {
    // A name or a part from elsewhere in the file is likelier to be taken than any other.
    for (int tries = 0; tries < 8; ++tries) {
      const Json& other = *nodes[random.below(nodes.size())];
      if (other.type() != node.type()) continue;
      node = Json(other);
      break;
    }
  }
}

} // namespace
} // namespace snapyard::fuzz

extern "C" std::size_t LLVMFuzzerCustomMutator(char* bytes, std::size_t size, std::size_t mostSize, unsigned seed) {
  snapyard::Random random(static_cast<std::int32_t>(seed));
  // Deep nesting is left to the byte changes, for the tree is walked by recursion.
  const auto shallow = [](int depth, auto /*event*/, snapyard::Json& /*value*/) { return depth < 64; };
  snapyard::Json root = snapyard::Json::parse(bytes, bytes + size, shallow, false);
  if (!root.is_object() || random.below(5) == 0) return LLVMFuzzerMutate(bytes, size, mostSize);
  snapyard::fuzz::mutate(root, random);
  const std::string text = snapyard::compactJson(root);
  if (text.size() > mostSize) return LLVMFuzzerMutate(bytes, size, mostSize);
  std::copy(text.begin(), text.end(), bytes);
  return text.size();
}
