#include "core/recipe/link.hpp"

#include "core/base/compression.hpp"
#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/kit/asset_store.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/kit_size.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/link_repair.hpp"
#include "core/recipe/recipe_fields.hpp"

#include <algorithm>
#include <cctype>

namespace snapyard {
namespace {

/// A fragment is kept under this if it can be.
constexpr std::size_t shortFragment = 199;
/// A link opens with no click, so it may ask far less of the page than a file may.
constexpr std::size_t largestUnpacked = 4U << 20U;
constexpr std::uint64_t mostTriangles = 500'000;
constexpr std::uint64_t mostPixels = 4096ULL * 4096;
constexpr std::string_view compressedKey = "z=";

constexpr std::string_view remoteKey = "project=";
constexpr const char* refusal = "This link cannot be opened";

std::string ending() { return std::string(linkVersionKey) + std::to_string(formatVersion); }

/// Commas and colons are legal in a fragment, and keep lists readable.
std::string escaped(const std::string& text) {
  std::string result;
  for (const char letter : text)
    result += letter == ',' || letter == ':' ? std::string(1, letter) : percentEncode({&letter, 1});
  return result;
}

std::string readableFragment(const Recipe& recipe, bool shortNames) {
  std::string fragment = recipe.generator->name;
  if (recipe.input.kit != impliedKit(recipe)) fragment += "&kit=" + textAt(recipe, "kit");
  fragment += "&seed=" + textAt(recipe, "seed");
  for (const auto& [block, settings] : recipe.blocks()) {
    for (const Parameter& parameter : settings->parameters()) {
      if (!settings->isWritten(parameter)) continue;
      std::string text = valueToText(parameter, settings->value(parameter.name));
      if (shortNames && parameter.type == ValueType::Flag) text = text == "true" ? "1" : "0";
      fragment += "&" + (shortNames && !parameter.shortName.empty() ? parameter.shortName : parameter.name);
      fragment += "=" + escaped(text);
    }
  }
  return fragment + ending();
}

/// What the kit has too much of for a link, if anything.
std::string excessOf(const Kit& kit) {
  if (trianglesOf(kit) > mostTriangles) return std::to_string(mostTriangles) + " triangles";
  return pixelsOf(kit) > mostPixels ? std::to_string(mostPixels) + " pixels of pictures" : "";
}

std::string compressedFragment(const Recipe& recipe) {
  const auto tooLarge = [](const std::string& limit) {
    return InputError(
        "This recipe is too large for a link, which holds " + limit +
        ". Share its project file, which holds its meshes: save it from the page, or with `snapyard recipe`.");
  };
  if (const std::string limit = excessOf(*recipe.input.kit); !limit.empty()) throw tooLarge(limit);
  // Meshes that cannot fit are refused without the wait for packing them.
  AssetStore store;
  std::size_t meshBytes = 0;
  for (const std::string& hash : store.add(*recipe.input.kit)) meshBytes += store.sizeOf(hash);
  const std::string json = meshBytes < largestUnpacked ? compactJson(recipeToJson(recipe)) : "";
  std::string fragment;
  if (!json.empty() && json.size() < largestUnpacked)
    fragment = std::string(compressedKey) + toBase64(compressBytes(json)) + ending();
  if (fragment.empty() || fragment.size() > longestFragment)
    throw tooLarge(std::to_string(longestFragment) + " characters that unpack to " +
                   std::to_string(largestUnpacked >> 20U) + " MB");
  return fragment;
}

std::string decoded(std::string_view text) {
  const auto plain = percentDecode(text);
  if (!plain) throw InputError(inQuotes(text) + " has a broken % escape");
  return *plain;
}

Recipe readReadable(std::string_view body) {
  const Names parts = split(body, '&');
  const Json generator = parts.empty() ? "" : decoded(parts.front());
  Recipe recipe(readGenerator(Field(generator, "generator")));
  Names seen;
  std::shared_ptr<const Kit> kit;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const std::size_t equals = parts[i].find('=');
    if (equals == std::string::npos) throw InputError("expected name=value, but found " + inQuotes(parts[i]));
    const std::string name = fullPath(recipe, decoded(std::string_view(parts[i]).substr(0, equals)));
    const std::string value = decoded(std::string_view(parts[i]).substr(equals + 1));
    if (contains(seen, name)) throw InputError(inQuotes(name) + " is given twice");
    seen.push_back(name);
    setFromText(recipe, name, value);
    if (name == "kit") kit = recipe.input.kit;
  }
  // A tile set brings a kit, but one that is stated comes first.
  if (kit) recipe.input.kit = kit;
  if (!recipe.generator->needsKit() || recipe.generator->ownFormat) seen.emplace_back("kit");
  for (const char* needed : {"kit", "seed"})
    if (!contains(seen, needed)) throw InputError("it does not state its " + std::string(needed));
  return recipe;
}

Recipe readCompressed(std::string_view text) {
  const auto stream = fromBase64(text);
  if (!stream) throw InputError("its compressed content has a character that does not belong there");
  const auto readOwnKit = [](const Field& kit) {
    AssetStore store(mostTriangles);
    return kit.isText() ? readRecipeKit(kit, {}) : std::make_shared<const Kit>(readKit(kit, {}, &store));
  };
  return parseRecipe(decompressBytes(*stream, largestUnpacked), KitLoader{readOwnKit});
}

std::string hostOf(const std::string& address) {
  constexpr std::string_view scheme = "https://";
  std::string host = address.starts_with(scheme)
                         ? lowerCase(address.substr(scheme.size(), address.find('/', scheme.size()) - scheme.size()))
                         : "";
  // No user name, escapes or letters outside ASCII, any of which could pass one host off as another.
  if (host.empty() || host.size() > 260 ||
      host.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-:") != std::string::npos)
    throw InputError("expected an address like https://example.org/level.json, but found " + inQuotes(address));
  return host;
}

/// Whether what follows the version's digits makes another word of them, as in "1a" or "1.5".
bool continuesVersion(std::string_view rest) {
  if (rest.size() > 1 && rest[0] == '.') return std::isdigit(static_cast<unsigned char>(rest[1])) != 0;
  return !rest.empty() && std::isalpha(static_cast<unsigned char>(rest[0])) != 0;
}

/// The fragment without its version, once that is checked.
std::string_view bodyOf(const RepairedLink& link) {
  const std::string_view fragment = link.fragment;
  if (fragment.size() > longestFragment)
    throw InputError("it is longer than " + std::to_string(longestFragment) + " characters");
  const std::size_t end = fragment.rfind(linkVersionKey);
  const std::string_view version = end == std::string_view::npos ? "" : fragment.substr(end + linkVersionKey.size());
  if (version.empty())
    throw InputError("it is cut short: a whole link ends with " + inQuotes(ending()) + ". Ask for it again");
  if (version.size() > 9 || continuesVersion(link.rest))
    throw InputError("it should end with " + inQuotes(ending()) + ", but ends with " +
                     inQuotes(std::string(fragment.substr(end)) + link.rest));
  const Json number = std::stoi(std::string(version));
  checkFormatVersion(Field(number, ""));
  return fragment.substr(0, end);
}

/// Tracking parameters are ignored, but ignoring a setting that was added by hand would give the wrong map.
void refuseSettingAfterVersion(const Recipe& recipe, std::string_view rest) {
  if (!rest.starts_with('&')) return;
  const std::string_view name = rest.substr(1, rest.find('=') - 1);
  try {
    fullPath(recipe, name);
  } catch (const InputError&) {
    return;
  }
  throw InputError("the setting " + inQuotes(name) + " must come before " + inQuotes(ending()) + ", which ends a link");
}

Recipe readFragment(const RepairedLink& link) {
  const std::string_view body = bodyOf(link);
  if (body.starts_with(remoteKey))
    throw InputError("it points at a project file on " + hostOf(decoded(body.substr(remoteKey.size()))) +
                     ". Download that file, and open it instead");
  Recipe recipe =
      body.starts_with(compressedKey) ? readCompressed(body.substr(compressedKey.size())) : readReadable(body);
  refuseSettingAfterVersion(recipe, link.rest);
  if (const std::string limit = excessOf(*recipe.input.kit); !limit.empty())
    throw InputError("its kit has over " + limit + ", which is more than a link may hold");
  return recipe;
}

} // namespace

std::string toFragment(const Recipe& recipe) {
  if (!isBuiltIn(recipe.input.kit)) return compressedFragment(recipe);
  std::string readable = readableFragment(recipe, false);
  if (readable.size() >= shortFragment) readable = readableFragment(recipe, true);
  if (readable.size() < shortFragment) return readable;
  std::string compressed = compressedFragment(recipe);
  return compressed.size() < readable.size() ? compressed : readable;
}

std::string toLink(const Recipe& recipe, std::string_view base) {
  return std::string(base.substr(0, base.find('#'))) + "#" + toFragment(recipe);
}

std::string fragmentPointingAt(const std::string& address) {
  hostOf(address);
  return std::string(remoteKey) + escaped(address) + ending();
}

std::optional<RemoteProject> remoteProjectOf(std::string_view link) {
  const RepairedLink repaired = repairLink(link);
  if (!repaired.fragment.starts_with(remoteKey)) return std::nullopt;
  return within(refusal, [&] {
    const std::string address = decoded(bodyOf(repaired).substr(remoteKey.size()));
    return RemoteProject{address, hostOf(address)};
  });
}

Recipe fromLink(std::string_view link) {
  return within(refusal, [&] { return readFragment(repairLink(link)); });
}

} // namespace snapyard
