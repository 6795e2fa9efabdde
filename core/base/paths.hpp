#pragma once

#include <functional>
#include <string>

namespace snapyard {

/// The host's way to read a file. It throws InputError, without the path, if it cannot.
using ReadFile = std::function<std::string(const std::string& path)>;

/// `path` as seen from the folder of the file `origin`. Backslashes are taken for folder separators.
std::string beside(const std::string& origin, std::string path);
/// With "/" between its parts, and without "." and without ".." but at its start.
std::string normalPath(std::string path);
std::string fileNameOf(const std::string& path);
/// The file's name without its ending, or endings as in "wall.gltf.glb".
std::string stemOf(const std::string& path);
/// In lower case, with the dot; empty if there is none.
std::string endingOf(const std::string& path);

/// A user's name, made safe as a file's name on any system.
std::string safeFileName(const std::string& name);

} // namespace snapyard
