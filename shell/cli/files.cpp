#include "shell/cli/files.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>

namespace snapyard::cli {
namespace {

constexpr std::size_t largestFile = 256U << 20U;

std::string readAll(std::istream& stream) {
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    if (bytes.size() > largestFile) throw InputError("the file is larger than 256 MB");
  }
  return bytes;
}

bool writeAll(std::ostream& stream, std::string_view bytes) {
  return stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush().good();
}

/// Files made on Windows often name each other in another case than they have.
std::filesystem::path inAnyCase(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::exists(path, ignored)) return path;
  for (const auto& entry :
       std::filesystem::directory_iterator(path.has_parent_path() ? path.parent_path() : ".", ignored))
    if (lowerCase(entry.path().filename().string()) == lowerCase(path.filename().string())) return entry.path();
  return path;
}

} // namespace

std::string readFile(const std::string& path) {
  if (path == "-") return readAll(std::cin);
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError("this is a folder, not a file");
  std::ifstream file(inAnyCase(path), std::ios::binary);
  if (!file) throw InputError(std::string("cannot read the file: ") + std::strerror(errno));
  return readAll(file);
}

void checkDestination(const std::string& path) {
  if (path.empty() || path == "-") return;
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError(path, "cannot write the file: this is a folder");
  if (!std::filesystem::is_directory(std::filesystem::absolute(path, ignored).parent_path(), ignored))
    throw InputError(path, "cannot write the file: its folder does not exist");
}

void writeOutput(const std::string& path, std::string_view bytes) {
  if (path.empty() || path == "-") {
    if (!writeAll(std::cout, bytes)) throw InputError("cannot write to standard output");
    return;
  }
  // Renaming must not replace a symbolic link, a pipe or a device, but only a plain file.
  std::error_code ignored;
  const bool inPlace = std::filesystem::is_other(path, ignored);
  const std::string real = std::filesystem::weakly_canonical(path, ignored).string();
  const std::string target = inPlace || real.empty() ? path : real;
  const std::string draft = inPlace ? target : target + "." + std::to_string(std::random_device()()) + ".part";
  std::error_code error;
  if (std::ofstream file(draft, std::ios::binary); !writeAll(file, bytes)) error.assign(errno, std::generic_category());
  if (const auto old = std::filesystem::status(target, ignored); !inPlace && std::filesystem::is_regular_file(old))
    std::filesystem::permissions(draft, old.permissions(), ignored);
  if (!error && !inPlace) std::filesystem::rename(draft, target, error);
  if (!error) return;
  if (!inPlace) std::filesystem::remove(draft, ignored);
  throw InputError(path, "cannot write the file: " + error.message());
}

} // namespace snapyard::cli
