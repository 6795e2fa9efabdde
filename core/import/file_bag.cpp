#include "core/import/file_bag.hpp"

#include "core/base/error.hpp"
#include "core/import/zip_reader.hpp"

#include <memory>

namespace snapyard {
namespace {

bool isClutter(const std::string& path) {
  return fileNameOf(path).starts_with('.') || contains(split(path, '/'), "__MACOSX");
}

} // namespace

void FileBag::add(const std::string& path, std::string bytes) {
  const auto held = std::make_shared<const std::string>(std::move(bytes));
  within(path, [&] {
    if (endingOf(path) != ".zip") return addAll({{normalPath(path), {held->size(), [held] { return *held; }}}});
    std::vector<std::pair<std::string, File>> files;
    for (const ZipEntry& entry : listZip(*held, mostFiles)) {
      // An archive holds nothing above itself, whatever its paths say.
      std::string inside = normalPath(entry.path);
      while (inside.starts_with("../")) inside.erase(0, 3);
      const auto read = [held, entry] {
        return entry.size > largestFile ? throw InputError("the file is larger than 256 MB") : unzip(*held, entry);
      };
      if (inside != "..") files.push_back({normalPath(inside.insert(0, path + "/")), {entry.size, read}});
    }
    addAll(std::move(files));
  });
}

void FileBag::addUnread(const std::string& path, std::function<std::string()> read) {
  addAll({{normalPath(path), {0, std::move(read)}}});
}

void FileBag::addAll(std::vector<std::pair<std::string, File>> files) {
  std::erase_if(files, [](const auto& file) { return isClutter(file.first); });
  std::size_t count = files_.size();
  std::uint64_t size = size_;
  for (const auto& [path, file] : files) {
    count += files_.contains(path) ? 0 : 1;
    size += std::min(file.size, mostBytes + 1);
  }
  if (count > mostFiles)
    throw InputError("there are over " + std::to_string(mostFiles) + " files. Choose only the folder of the meshes");
  if (size > mostBytes)
    throw InputError("the files come to more than 1 GB unpacked. Choose only the folder of the meshes");
  for (auto& [path, file] : files) {
    const auto [entry, isNew] = files_.try_emplace(path);
    if (isNew) byName_[lowerCase(fileNameOf(path))].push_back(path);
    size_ = size_ - entry->second.size + file.size;
    entry->second = std::move(file);
  }
}

Names FileBag::paths() const {
  Names all;
  for (const auto& entry : files_) all.push_back(entry.first);
  return all;
}

std::optional<std::string> FileBag::find(const std::string& path) const {
  std::string normal = normalPath(path);
  if (files_.contains(normal)) return normal;
  const std::string wanted = lowerCase(normal);
  const auto named = byName_.find(fileNameOf(wanted));
  if (named == byName_.end()) return std::nullopt;
  std::optional<std::string> nearest;
  for (const std::string& candidate : named->second)
    if (wanted.starts_with(beside(lowerCase(candidate), "")) && (!nearest || candidate.size() > nearest->size()))
      nearest = candidate;
  // Another mesh's buffer or materials would be taken for this one's without a word.
  const bool isPicture = contains({".png", ".jpg", ".jpeg", ".webp", ".ktx2"}, endingOf(wanted));
  return !nearest && isPicture && named->second.size() == 1 ? named->second.front() : nearest;
}

std::string FileBag::read(const std::string& path) const {
  const std::optional<std::string> found = find(path);
  try {
    if (outside && found != normalPath(path)) return outside(path);
  } catch (const InputError&) {
    if (!found) throw;
  }
  return found ? files_.at(*found).read() : throw InputError("it is not among the files");
}

} // namespace snapyard
