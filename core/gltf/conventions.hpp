#pragma once

#include "core/gltf/document.hpp"

// What artists mean by the names and the custom properties of their nodes.
namespace snapyard::gltf {

/// One of a node's extras, whose name may be in any case.
std::optional<Field> propertyOf(const Field& node, std::string_view name);

/// An empty whose name begins with "connector". A mesh must also have a connector's property, or no other word in its
/// name, so that one called "Connector_Corridor" stays a mesh.
bool isConnector(const Field& node);

/// What a node's name says about collision, by Godot's suffixes and Unreal's prefixes.
struct CollisionName {
  /// "pillar-colonly", "UCX_pillar_01": the mesh is only for collision.
  bool isProxy = false;
  /// Godot makes collision for it, as it does for "floor-col".
  bool isGodots = false;
  /// In lower case, the name of the mesh that a proxy stands for.
  std::string subject;
};
CollisionName readCollisionName(std::string_view name);

} // namespace snapyard::gltf
