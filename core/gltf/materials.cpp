#include "core/gltf/materials.hpp"

#include "core/geometry/image.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>

namespace snapyard::gltf {
namespace {

UvMapping mappingOf(const Field& info) {
  UvMapping mapping{sizeOf(info, "texCoord")};
  const std::optional<Field> transform = extensionOf(info, "KHR_texture_transform");
  if (!transform) return mapping;
  if (transform->find("texCoord")) mapping.set = sizeOf(*transform, "texCoord");
  const std::vector<double> offset = numbersOf(*transform, "offset", {0, 0});
  const std::vector<double> scale = numbersOf(*transform, "scale", {1, 1});
  const double angle = numberOf(*transform, "rotation", 0);
  mapping.matrix = {Vec3(std::cos(angle), -std::sin(angle), 0) * scale[0],
                    Vec3(std::sin(angle), std::cos(angle), 0) * scale[1], Vec3(offset[0], offset[1], 1)};
  return mapping;
}

Sampler samplerOf(const Field& sampler) {
  const auto wrapOf = [&](const char* name) {
    const std::size_t code = sizeOf(sampler, name);
    if (code == 33071) return Sampler::Wrap::Clamp;
    return code == 33648 ? Sampler::Wrap::Mirror : Sampler::Wrap::Repeat;
  };
  return {wrapOf("wrapS"), wrapOf("wrapT"), sizeOf(sampler, "magFilter") == 9728};
}

float fractionOf(const Field& object, const char* name, double otherwise) {
  return static_cast<float>(std::clamp(numberOf(object, name, otherwise), 0.0, 1.0));
}

} // namespace

Look readLook(const Document& document, const Field& material,
              const std::function<std::uint32_t(std::size_t image)>& numberFor) {
  Look look;
  const auto mapOf = [&](const Field& holder, const char* name) -> TextureMap {
    const std::optional<Field> info = holder.find(name);
    if (!info) return {};
    const Field texture = document.item("textures", info->require("index"));
    const std::optional<Field> image = texture.find("source");
    const UvMapping mapping = mappingOf(*info);
    if (!image || look.mapping.value_or(mapping) != mapping) return {};
    TextureMap map{numberFor(document.indexIn("images", *image))};
    if (map.texture != 0) look.mapping = mapping;
    if (const auto sampler = texture.find("sampler")) map.sampler = samplerOf(document.item("samplers", *sampler));
    return map;
  };

  const Json nothing = Json::object();
  const std::optional<Field> glossy = extensionOf(material, "KHR_materials_pbrSpecularGlossiness");
  const Field surface = glossy ? *glossy : material.find("pbrMetallicRoughness").value_or(Field(nothing, ""));
  const std::vector<double> base = numbersOf(surface, glossy ? "diffuseFactor" : "baseColorFactor", {1, 1, 1, 1});
  const TextureMap baseMap = mapOf(surface, glossy ? "diffuseTexture" : "baseColorTexture");
  look.color = fromLinear(glm::make_vec3(base.data()));
  look.texture = baseMap.texture;

  Material& own = look.material;
  own.name = nameOf(material);
  own.sampler = baseMap.sampler;
  if (const auto mode = material.find("alphaMode"))
    own.alpha = static_cast<Material::Alpha>(mode->choice({"OPAQUE", "MASK", "BLEND"}));
  own.opacity = static_cast<float>(std::clamp(base[3], 0.0, 1.0));
  own.cutoff = static_cast<float>(numberOf(material, "alphaCutoff", 0.5));
  if (const auto doubleSided = material.find("doubleSided")) own.doubleSided = doubleSided->flag();
  own.unlit = extensionOf(material, "KHR_materials_unlit").has_value();
  own.metalness = glossy ? 0 : fractionOf(surface, "metallicFactor", 1);
  own.roughness = glossy ? 1 - fractionOf(surface, "glossinessFactor", 1) : fractionOf(surface, "roughnessFactor", 1);

  const std::optional<Field> strength = extensionOf(material, "KHR_materials_emissive_strength");
  const Vec3 emission = glm::make_vec3(numbersOf(material, "emissiveFactor", {0, 0, 0}).data());
  own.emission = glm::clamp(emission * (strength ? numberOf(*strength, "emissiveStrength", 1) : 1), 0.0, 1000.0);
  own.emissionMap = mapOf(material, "emissiveTexture");
  own.normalMap = mapOf(material, "normalTexture");
  if (const auto normals = material.find("normalTexture"))
    own.normalScale = static_cast<float>(numberOf(*normals, "scale", 1));
  own.metalRoughMap = mapOf(surface, "metallicRoughnessTexture");
  // These factors are 1 where a picture sets the values, and alone would make the whole surface glow or shine.
  if (material.find("emissiveTexture") && own.emissionMap.texture == 0) own.emission = glm::vec3(0);
  if (surface.find("metallicRoughnessTexture") && own.metalRoughMap.texture == 0) own.metalness = 0;
  return look;
}

} // namespace snapyard::gltf
