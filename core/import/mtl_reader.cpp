#include "core/import/mtl_reader.hpp"

#include "core/base/error.hpp"
#include "core/import/wavefront_lines.hpp"

#include <cstdlib>
#include <tiny_obj_loader.h>

namespace snapyard {
namespace {

/// One value stands for a grey.
Vec3 diffuseOf(const WavefrontLines& line) {
  Names words = split(line.values(1), ' ');
  std::erase(words, "");
  words.resize(3, std::string(words.front()));
  const auto channel = [&](std::size_t index) { return std::strtod(words[index].c_str(), nullptr); };
  return {channel(0), channel(1), channel(2)};
}

void readTextureMap(const WavefrontLines& line, ObjMaterial& material) {
  tinyobj::texture_option_t options{.scale = {1, 1, 1}};
  if (!tinyobj::ParseTextureNameAndOption(&material.texture, &options, line.rest().c_str()))
    throw InputError(inQuotes(line.rest()) + " names no picture. The options -s, -o and -t take three values each");
  material.uvScale = {options.scale[0], options.scale[1]};
  material.uvOffset = {options.origin_offset[0], options.origin_offset[1]};
}

} // namespace

void readMaterials(const std::string& origin, const std::string& names, const ReadFile& readFile,
                   ObjMaterials& materials, Names& warnings) {
  std::string bytes;
  try {
    bytes = readNamedFile(origin, names, readFile);
  } catch (const InputError& error) {
    // The line holds one name with spaces in it, or several names.
    const std::size_t gap = lowerCase(names).find(".mtl ");
    if (gap == std::string::npos)
      return warnings.push_back("the materials of " + inQuotes(names) + " were left out: " + error.what());
    for (const std::string& part : {names.substr(0, gap + 4), names.substr(gap + 5)})
      readMaterials(origin, std::string(trim(part)), readFile, materials, warnings);
    return;
  }
  ObjMaterial* material = nullptr;
  for (WavefrontLines line(bytes); line.next();) {
    if (line.keyword() == "newmtl") material = &(materials[line.rest()] = {.library = beside(origin, names)});
    if (material == nullptr) continue;
    try {
      if (line.keyword() == "kd") material->color = diffuseOf(line);
      if (line.keyword() == "map_kd") readTextureMap(line, *material);
    } catch (const InputError& error) {
      warnings.push_back(line.place() + " of " + inQuotes(names) + " was left out: " + error.what());
    }
  }
}

} // namespace snapyard
