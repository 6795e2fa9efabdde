#pragma once

#include "core/base/error.hpp"
#include "core/base/paths.hpp"
#include "core/base/text.hpp"

#include <tiny_gltf.h>

// tinygltf reads the file's structure. It checks few indexes and reads no accessors, which is done here.
namespace snapyard::gltf {

/// GLB or JSON, whatever the ending says. An image holds its file's bytes, or none if they were not found.
tinygltf::Model loadModel(const std::string& path, const ReadFile& readFile);

template <typename Item> const Item& itemAt(const std::vector<Item>& items, int index, const char* what) {
  if (index < 0 || static_cast<std::size_t>(index) >= items.size())
    throw InputError(std::string(what) + " " + std::to_string(index) + " is named but does not exist");
  return items[static_cast<std::size_t>(index)];
}

/// The first `width` components of each element, whether they are packed, interleaved or sparse.
std::vector<double> readAccessor(const tinygltf::Model& model, int index, std::size_t width);

} // namespace snapyard::gltf
