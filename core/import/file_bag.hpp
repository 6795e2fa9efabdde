#pragma once

#include "core/base/paths.hpp"
#include "core/base/text.hpp"

#include <map>
#include <optional>

namespace snapyard {

/// Files that were given together: loose, in folders or in ZIP archives. Nothing is unpacked until it is read.
class FileBag {
public:
  static constexpr std::size_t mostFiles = 20'000;
  static constexpr std::uint64_t mostBytes = 1U << 30U;
  static constexpr std::uint64_t largestFile = 256U << 20U;

  /// A file whose path ends in .zip stands for a folder of that name. A path that is there already is replaced. Hidden
  /// files and macOS's resource forks are ignored. Past the limits it throws InputError, and adds nothing.
  void add(const std::string& path, std::string bytes);
  /// For a file that the host reads when it is asked for. Its size is not counted.
  void addUnread(const std::string& path, std::function<std::string()> read);

  /// In order.
  Names paths() const;
  /// The file that a path means: the one at that path, in any case; else one of that name in a folder above, as loose
  /// files are; else, for a picture, the only one of that name.
  std::optional<std::string> find(const std::string& path) const;
  /// What `find` finds. Throws InputError.
  std::string read(const std::string& path) const;
  /// The bag must outlive it.
  ReadFile reader() const {
    return [this](const std::string& path) { return read(path); };
  }

  /// If set, this is asked for a file that is not at its path in the bag, before a like name is looked for.
  ReadFile outside;

private:
  struct File {
    std::uint64_t size;
    std::function<std::string()> read;
  };

  void addAll(std::vector<std::pair<std::string, File>> files);

  std::map<std::string, File> files_;
  /// Paths, by their file names in lower case.
  std::map<std::string, Names> byName_;
  std::uint64_t size_ = 0;
};

} // namespace snapyard
