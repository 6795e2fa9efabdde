// The licence texts of all that ships in the site, read from the sources that it was built from.
import { readFile } from "node:fs/promises";
import path from "node:path";

/**
 * @param {string} root the project
 * @param {string} libraries FetchContent's folder
 * @param {string} emscripten Emscripten's own folder
 */
export async function noticesText(root, libraries, emscripten) {
  /** @param {string} file */
  const source = (file) => path.join(libraries, `snapyard_${file.replace("/", "-src/")}`);
  /** Where a licence is part of a longer file, the pattern finds it. @type {[string, string, RegExp?][]} */
  const licences = [
    ["Snapyard", path.join(root, "LICENSE")],
    ["Dear ImGui", source("imgui/LICENSE.txt")],
    ["SDL", source("sdl2/LICENSE.txt")],
    ["GLM", source("glm/copying.txt")],
    ["JSON for Modern C++", source("json/LICENSE.MIT")],
    ["Recast and Detour", source("recast/License.txt")],
    ["earcut.hpp", source("tinyobjloader/mapbox/LICENSE")],
    ["tinyobjloader", source("tinyobjloader/LICENSE")],
    ["Draco", source("draco/LICENSE")],
    ["meshoptimizer", source("meshoptimizer/LICENSE.md")],
    ["TinyXML-2", source("tinyxml2/LICENSE.txt")],
    ["Lua", source("lua/src/lua.h"), /Copyright \(C\) 1994-\d+ Lua.org, PUC-Rio\.\n[^]+?(?=\*{20})/],
    ["stb", source("stb/LICENSE")],
    ["QR Code generator", source("qrcodegen/c/qrcodegen.c"), /Copyright[^]+?(?=\*\/)/],
    ["UTF8-CPP", source("utfcpp/LICENSE")],
    ["yyjson", source("yyjson/LICENSE")],
    ["zlib and minizip", source("zlib/LICENSE")],
    ["Inter", path.join(root, "node_modules/inter-ui/LICENSE.txt")],
    ["Lucide", path.join(root, "node_modules/lucide-static/LICENSE")],
    ["Emscripten", path.join(emscripten, "LICENSE")],
    ["musl", path.join(emscripten, "system/lib/libc/musl/COPYRIGHT")],
    ["libc++", path.join(emscripten, "system/lib/libcxx/LICENSE.TXT")],
  ];
  const parts = [await readFile(path.join(root, "NOTICES.md"), "utf8")];
  for (const [name, file, pattern] of licences) {
    const text = await readFile(file, "utf8");
    parts.push(`${"=".repeat(78)}\n${name}\n${"=".repeat(78)}\n\n${(pattern?.exec(text)?.[0] ?? text).trim()}\n`);
  }
  // The byte-order mark makes browsers read it as UTF-8 whatever the server says.
  return `\ufeff${parts.join("\n")}`;
}
