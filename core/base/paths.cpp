#include "core/base/paths.hpp"

#include "core/base/encoding.hpp"
#include "core/base/text.hpp"

#include <algorithm>

namespace snapyard {

std::string beside(const std::string& origin, std::string path) {
  std::replace(path.begin(), path.end(), '\\', '/');
  if (path.starts_with('/')) return path;
  return origin.substr(0, origin.find_last_of("/\\") + 1) + path;
}

std::string normalPath(std::string path) {
  std::replace(path.begin(), path.end(), '\\', '/');
  Names parts;
  for (const std::string& part : split(path, '/')) {
    if (part == ".." && !parts.empty() && parts.back() != "..")
      parts.pop_back();
    else if (!part.empty() && part != ".")
      parts.push_back(part);
  }
  return (path.starts_with('/') ? "/" : "") + join(parts, "/");
}

std::string fileNameOf(const std::string& path) { return path.substr(path.find_last_of("/\\") + 1); }

std::string endingOf(const std::string& path) {
  const std::string name = fileNameOf(path);
  return lowerCase(name.substr(std::min(name.rfind('.'), name.size())));
}

std::string stemOf(const std::string& path) {
  std::string stem = fileNameOf(path);
  do {
    stem.resize(stem.size() - endingOf(stem).size());
  } while (contains({".gltf", ".kit"}, endingOf(stem)));
  return stem;
}

std::string safeFileName(const std::string& name) {
  std::string safe = onOneLine(cutUtf8(name, 80));
  for (char& letter : safe)
    if (std::string_view("/\\:*?\"<>|#%. ").find(letter) != std::string_view::npos) letter = '-';
  safe.erase(0, safe.find_first_not_of('-'));
  return safe.empty() ? "snapyard" : safe;
}

} // namespace snapyard
