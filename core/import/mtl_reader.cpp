#include "core/import/mtl_reader.hpp"

#include "core/base/error.hpp"
#include "core/geometry/image.hpp"
#include "core/import/wavefront_lines.hpp"

#include <algorithm>
#include <cstdlib>
#include <tiny_obj_loader.h>

namespace snapyard {
namespace {

/// One value stands for a grey.
Vec3 colorIn(const WavefrontLines& line) {
  Names words = split(line.values(1), ' ');
  std::erase(words, "");
  words.resize(3, std::string(words.front()));
  const auto channel = [&](std::size_t index) { return std::strtod(words[index].c_str(), nullptr); };
  return {channel(0), channel(1), channel(2)};
}

tinyobj::texture_option_t readTextureMap(const WavefrontLines& line, std::string& name) {
  tinyobj::texture_option_t options{.scale = {1, 1, 1}};
  if (!tinyobj::ParseTextureNameAndOption(&name, &options, line.rest().c_str()))
    throw InputError(inQuotes(line.rest()) + " names no picture. The options -s, -o and -t take three values each");
  return options;
}

void readStatement(const WavefrontLines& line, ObjMaterial& entry) {
  const std::string& keyword = line.keyword();
  Material& material = entry.material;
  const auto fraction = [&] { return static_cast<float>(std::clamp(colorIn(line).r, 0.0, 1.0)); };
  if (keyword == "kd") {
    entry.color = colorIn(line);
  } else if (keyword == "ke") {
    material.emission = toLinear(packColor(colorIn(line)));
  } else if (keyword == "pm" || keyword == "pr") {
    (keyword == "pm" ? material.metalness : material.roughness) = fraction();
  } else if (keyword == "d" || keyword == "tr") {
    // Exporters mix the two up, and none means a surface to be invisible.
    if (const float opacity = keyword == "d" ? fraction() : 1 - fraction(); opacity > 0) material.opacity = opacity;
  } else if (keyword == "map_kd") {
    const tinyobj::texture_option_t options = readTextureMap(line, entry.texture);
    entry.uvScale = {options.scale[0], options.scale[1]};
    entry.uvOffset = {options.origin_offset[0], options.origin_offset[1]};
    if (options.clamp) material.sampler = {Sampler::Wrap::Clamp, Sampler::Wrap::Clamp};
  } else if (keyword == "map_ke" || keyword == "map_d") {
    readTextureMap(line, keyword == "map_d" ? entry.alphaTexture : entry.emissionTexture);
  } else if (keyword == "norm") {
    readTextureMap(line, entry.normalTexture);
  } else if (keyword.starts_with("map_") || contains({"bump", "disp", "decal", "refl"}, keyword)) {
    readTextureMap(line, entry.unusedTextures.emplace_back());
  }
}

} // namespace

void readMaterials(Reading& reading, const std::string& names, ObjMaterials& materials) {
  std::string bytes;
  try {
    bytes = reading.readNamed(reading.path, names);
  } catch (const InputError& error) {
    // The line holds one name with spaces in it, or several names.
    const std::size_t gap = lowerCase(names).find(".mtl ");
    if (gap == std::string::npos)
      return reading.warn("the materials of " + inQuotes(names) + " were left out: " + error.what());
    std::erase(reading.missing, names);
    for (const std::string& part : {names.substr(0, gap + 4), names.substr(gap + 5)})
      readMaterials(reading, std::string(trim(part)), materials);
    return;
  }
  ObjMaterial* material = nullptr;
  for (WavefrontLines line(bytes); line.next();) {
    if (line.keyword() == "newmtl")
      material = &(materials[line.rest()] = {.material = {line.rest()}, .library = beside(reading.path, names)});
    try {
      if (material != nullptr) readStatement(line, *material);
    } catch (const InputError& error) {
      reading.warn(line.place() + " of " + inQuotes(names) + " was left out: " + error.what());
    }
  }
}

} // namespace snapyard
