#include "core/import/authoring.hpp"

#include "core/base/error.hpp"
#include "core/gltf/conventions.hpp"
#include "core/gltf/nodes.hpp"
#include "core/kit/kit_json.hpp"

#include <algorithm>
#include <glm/trigonometric.hpp>

namespace snapyard {
namespace {

using gltf::NodeTree;
using gltf::propertyOf;

constexpr std::size_t mostConnectors = 256;

double roundedTo(double value, double perUnit) { return std::round(value * perUnit) / perUnit + 0.0; }

/// The node's +Z leads out of the piece. Within 30 degrees of the vertical it faces up or down, and its heading is
/// where it pointed before it was tipped about its X axis.
Connector placeOf(const NodeTree::Node& node, const gltf::Source& source) {
  const Vec3 position = source.upright(node.world[3]) * source.scale;
  Vec3 forward = source.upright(node.world[2]);
  if (!(glm::length(position) <= 10'000) || !std::isfinite(glm::length(forward) + glm::length(node.world[1])))
    throw InputError("a connector is not at a number, or lies over 10 km from the origin");
  Connector connector{{roundedTo(position.x, 1e4), roundedTo(position.y, 1e4), roundedTo(position.z, 1e4)}};
  if (forward.y * forward.y > 3 * (forward.x * forward.x + forward.z * forward.z)) {
    connector.facing = forward.y > 0 ? Facing::Up : Facing::Down;
    forward = source.upright(node.world[1]) * (forward.y > 0 ? -1.0 : 1.0);
  }
  connector.heading = wrapDegrees(roundedTo(glm::degrees(std::atan2(forward.x, forward.z)), 100));
  return connector;
}

Connector connectorOf(const NodeTree::Node& node, const gltf::Source& source) {
  Connector connector = placeOf(node, source);
  if (const auto pins = propertyOf(node.field, "pins")) connector.pins = pins->integer(0, 1000);
  for (const char* spelling : {"color", "colour"})
    if (const auto color = propertyOf(node.field, spelling)) connector.color = readConnectorColor(*color);
  if (const auto reserved = propertyOf(node.field, "reserved")) connector.reserved = trim(reserved->text(200));
  if (const auto heading = propertyOf(node.field, "heading")) connector.heading = heading->number(-3600, 3600);
  if (const auto facing = propertyOf(node.field, "facing"))
    connector.facing = static_cast<Facing>(facing->choice({facingNames.begin(), facingNames.end()}));
  return connector;
}

/// The one that a part's `connector` property names, or else the one that it hangs under.
std::uint32_t connectorFor(std::size_t part, const NodeTree& tree, const std::vector<std::size_t>& connectors) {
  if (const auto named = propertyOf(tree.nodes[part].field, "connector")) {
    Names names;
    for (const std::size_t connector : connectors) names.push_back(tree.nodes[connector].name);
    return static_cast<std::uint32_t>(named->choice(names));
  }
  for (std::size_t above = part; above != NodeTree::none; above = tree.nodes[above].parent)
    if (const auto found = std::find(connectors.begin(), connectors.end(), above); found != connectors.end())
      return static_cast<std::uint32_t>(found - connectors.begin());
  throw InputError(R"(with "shownWhile", it must be a child of a connector, or name one in its property "connector")");
}

bool isMarker(const NodeTree::Node& node) {
  return node.children.empty() && !node.field.find("mesh") && !node.field.find("camera") &&
         !gltf::extensionOf(node.field, "KHR_lights_punctual");
}

} // namespace

void removeConnectorMeshes(gltf::Document& document, Reading& reading) {
  for (std::size_t index = 0; index < document.count("nodes"); ++index) {
    const Field node = document.item("nodes", index);
    if (!node.find("mesh") || !gltf::isConnector(node)) continue;
    reading.warn("the mesh of " + inQuotes(gltf::nameOf(node)) + " was left out, as it only marks a connector");
    for (const char* name : {"mesh", "skin", "weights"}) document.json["nodes"][index].erase(name);
  }
}

void readAuthoredNodes(Imported& imported) {
  const gltf::Source& source = *imported.asset->source;
  const gltf::Document document(source);
  const NodeTree tree(document);
  const auto inNode = [&](std::size_t index, const auto& read) {
    return within("the node " + inQuotes(tree.nodes[index].name), read);
  };
  std::vector<std::size_t> connectors = tree.below(tree.roots);
  std::erase_if(connectors, [&](std::size_t index) { return !gltf::isConnector(tree.nodes[index].field); });
  if (connectors.size() > mostConnectors) throw InputError("it has over " + counted(mostConnectors, "connector"));
  for (const std::size_t index : connectors)
    imported.connectors.push_back(inNode(index, [&] { return connectorOf(tree.nodes[index], source); }));

  for (const MeshNode& part : imported.asset->nodes) {
    const NodeTree::Node& node = tree.nodes[part.origin];
    if (isMarker(node)) imported.markers.push_back(part.name);
    if (const auto state = propertyOf(node.field, "shownWhile"))
      imported.shownWhile.push_back(inNode(part.origin, [&] {
        return ShownWhile{connectorFor(part.origin, tree, connectors), state->choice({"joined", "free"}) == 0,
                          part.name};
      }));
  }
}

} // namespace snapyard
