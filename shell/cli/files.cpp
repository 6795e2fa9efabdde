#include "shell/cli/files.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/export/export.hpp"
#include "shell/cli/held_signals.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>
#include <system_error>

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

bool isStandardOutput(const std::string& path) { return path.empty() || path == "-"; }

void failToWrite(const std::string& path, const std::error_code& error) {
  throw InputError(path, "cannot write the file: " + error.message());
}

/// `name` is for the message. It writes in blocks, so that Ctrl-C does not wait for a large file.
void writeTo(const std::filesystem::path& path, std::string_view bytes, const std::string& name) {
  constexpr std::size_t block = 1U << 20U;
  std::ofstream file(path, std::ios::binary);
  for (std::size_t done = 0; file && done < bytes.size() && !HeldSignals::anyArrived(); done += block)
    writeAll(file, bytes.substr(done, block));
  if (file) file.close();
  if (!file) failToWrite(name, {errno, std::generic_category()});
  if (HeldSignals::anyArrived()) failToWrite(name, std::make_error_code(std::errc::interrupted));
}

/// Writes drafts beside some files, and then puts all of them in those files' places. If it ends before `commit` is
/// through, everything is as it was.
class Replacement {
public:
  Replacement() = default;
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;

  ~Replacement() {
    std::error_code ignored;
    for (const Entry& entry : entries_) {
      std::filesystem::remove(entry.draft, ignored);
      if (entry.setAside) {
        std::filesystem::rename(entry.backup, entry.target, ignored);
      } else if (entry.inPlace) {
        std::filesystem::remove(entry.target, ignored);
      }
    }
  }

  void add(const std::string& name, std::string_view bytes) {
    // A symbolic link stays, and the file that it names is replaced.
    std::error_code ignored;
    std::filesystem::path target = std::filesystem::weakly_canonical(name, ignored);
    if (target.empty()) target = name;
    // Not made from the target's name, which may be as long as a name can be.
    const std::string stem = "snapyard-" + std::to_string(std::random_device()());
    const Entry& entry = entries_.emplace_back(
        Entry{name, target, target.parent_path() / (stem + ".part"), target.parent_path() / (stem + ".old")});
    writeTo(entry.draft, bytes, name);
    if (const auto old = std::filesystem::status(target, ignored); std::filesystem::is_regular_file(old))
      std::filesystem::permissions(entry.draft, old.permissions(), ignored);
  }

  void commit() {
    std::error_code error;
    for (Entry& entry : entries_) {
      // Nothing can fail after the last, so it is replaced in one step.
      if (&entry != &entries_.back() && std::filesystem::exists(entry.target, error)) {
        std::filesystem::rename(entry.target, entry.backup, error);
        if (error) failToWrite(entry.name, error);
        entry.setAside = true;
      }
      std::filesystem::rename(entry.draft, entry.target, error);
      if (error) failToWrite(entry.name, error);
      entry.inPlace = true;
    }
    for (const Entry& entry : entries_) std::filesystem::remove(entry.backup, error);
    entries_.clear();
  }

private:
  struct Entry {
    std::string name;
    std::filesystem::path target;
    std::filesystem::path draft;
    std::filesystem::path backup;
    bool setAside = false;
    bool inPlace = false;
  };

  std::vector<Entry> entries_;
};

struct Output {
  std::string path;
  std::string_view bytes;
};

void writeAllOrNone(const std::vector<Output>& outputs) {
  for (const Output& output : outputs) checkDestination(output.path);
  // What goes to a pipe or a device cannot be taken back, and may wait for a reader. So it goes first, while Ctrl-C
  // still ends the program.
  std::vector<Output> plain;
  for (const Output& output : outputs) {
    if (std::error_code ignored; std::filesystem::is_other(output.path, ignored)) {
      writeTo(output.path, output.bytes, output.path);
    } else {
      plain.push_back(output);
    }
  }
  const HeldSignals held;
  Replacement replacement;
  for (const Output& output : plain) replacement.add(output.path, output.bytes);
  replacement.commit();
}

} // namespace

std::string readFile(const std::string& path) {
  if (path == "-") return readAll(std::cin);
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError("this is a folder, not a file");
  std::ifstream file(inAnyCase(path), std::ios::binary);
  if (!file) throw InputError("cannot read the file: " + std::generic_category().message(errno));
  return readAll(file);
}

void checkDestination(const std::string& path) {
  if (isStandardOutput(path)) return;
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError(path, "cannot write the file: this is a folder");
  if (!std::filesystem::is_directory(std::filesystem::absolute(path, ignored).parent_path(), ignored))
    throw InputError(path, "cannot write the file: its folder does not exist");
}

void writeOutput(const std::string& path, std::string_view bytes) {
  if (!isStandardOutput(path)) return writeAllOrNone({{path, bytes}});
  if (!writeAll(std::cout, bytes)) throw InputError("cannot write to standard output");
}

void writeFiles(const std::vector<ExportedFile>& files) {
  // The main file comes last, so that it never names one that is not there.
  std::vector<Output> outputs;
  for (auto file = files.rbegin(); file != files.rend(); ++file) outputs.push_back({file->name, file->bytes});
  writeAllOrNone(outputs);
}

} // namespace snapyard::cli
