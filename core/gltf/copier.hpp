#pragma once

#include "core/gltf/builder.hpp"
#include "core/gltf/nodes.hpp"

namespace snapyard::gltf {

/// Copies parts of a document into a builder, with all that they refer to and whatever fields they have.
class Copier {
public:
  struct Options {
    /// Quantised vertices become floats, for programs that take no others.
    bool asFloats = false;
    /// Collision proxies get a material that draws nothing, for programs that do not know their names.
    bool hidesProxies = false;
  };

  /// The first three must outlive it.
  Copier(const Document& document, const NodeTree& tree, Builder& builder, const Options& options);

  /// The nodes at and below `roots`, but for those at and below `omitted`, with their skins and animations.
  Prefab copyNodes(const std::vector<std::size_t>& roots, const std::set<std::size_t>& omitted = {});
  /// The extensions of the file and of its scene. Gives the names of those that the builder has with other content.
  Names copyExtensions();

private:
  /// Nothing for a texture or an image whose picture could not be had.
  std::optional<std::size_t> copy(const std::string& list, const Field& reference);
  std::optional<std::size_t> copyItem(const std::string& list, std::size_t index);
  std::size_t copyAccessor(const Field& reference, Builder::Use use, const std::string& attribute = "");
  /// A copy of part of an item of `list`, with its references mended. `key` is the name of the field that holds it.
  Json relinked(const Field& field, const std::string& list, const std::string& key = "");
  std::optional<Json> relinkedMember(const Field& member, const std::string& name, const std::string& list,
                                     const std::string& key);
  Json relinkedAttributes(const Field& attributes, const std::string& key);
  std::optional<std::size_t> addTexture(Json texture);

  using Numbers = std::map<std::size_t, std::size_t>;
  std::vector<std::size_t> withJoints(std::vector<std::size_t> roots) const;
  std::size_t copyInvisibly(const Field& mesh);
  Json copySkin(const Field& skin, const Numbers& numbers);
  void copyAnimations(const Numbers& numbers, Prefab& prefab);

  const Document& document_;
  const NodeTree& tree_;
  Builder& builder_;
  Options options_;
  std::map<std::pair<std::string, std::size_t>, std::optional<std::size_t>> copies_;
  std::uint64_t bytesCopied_ = 0;
};

} // namespace snapyard::gltf
