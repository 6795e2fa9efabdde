#include "core/import/reading.hpp"

#include "core/base/error.hpp"
#include "core/geometry/image.hpp"
#include "core/kit/mesh_asset.hpp"

namespace snapyard {

void Reading::warn(const std::string& warning) {
  constexpr std::size_t mostWarnings = 100;
  if (warnings.size() > mostWarnings || contains(warnings, warning)) return;
  warnings.push_back(warnings.size() < mostWarnings ? warning : "any further warnings are not listed");
}

std::string Reading::readNamed(const std::string& origin, const std::string& name) {
  try {
    return readFile(beside(origin, name));
  } catch (const InputError&) {
    missing.push_back(name);
    std::string bytes = readFile(beside(origin, fileNameOf(name)));
    missing.pop_back();
    return bytes;
  }
}

std::shared_ptr<const Texture> Reading::pictureNamed(const std::string& origin, const std::string& name) {
  std::shared_ptr<const Texture>& known = pictures["path " + normalPath(beside(origin, name))];
  // One that cannot be drawn is read again, so that each mesh gets its warning.
  if (!known || !canDraw(*known)) known = pictureFrom(name, [&] { return readNamed(origin, name); });
  return known;
}

std::shared_ptr<const Texture> Reading::pictureFrom(const std::string& name, const std::function<std::string()>& read) {
  try {
    const std::shared_ptr<const Texture> picture = makeTexture(read());
    const bool isPngOrJpeg = picture->isPng || mediaTypeOf(picture->bytes) == "image/jpeg";
    if (!canDraw(*picture) && (!isPngOrJpeg || pixelsOf(*picture) > 0)) {
      warn("the texture " + inQuotes(name) + " will be exported but is not drawn: " +
           (isPngOrJpeg ? "it is over 8192 pixels a side" : "it is " + mediaTypeOf(picture->bytes)));
    } else if (!pictures.contains(picture->hash)) {
      decodeImage(*picture);
    }
    return pictures.try_emplace(picture->hash, picture).first->second;
  } catch (const InputError& error) {
    warn("the texture " + inQuotes(name) + " was left out: " + error.what());
    return nullptr;
  }
}

} // namespace snapyard
