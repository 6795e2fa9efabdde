#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// ZIP archives in memory, through minizip. Both functions throw InputError.
namespace snapyard {

struct ZipEntry {
  std::string path;
  /// Unpacked, as the archive states it.
  std::uint64_t size = 0;
  /// Where the archive's directory lists it.
  std::uint64_t offset = 0;
};

/// Its files, without its folders.
std::vector<ZipEntry> listZip(std::string_view archive, std::size_t mostEntries);
/// It unpacks no more than the stated size.
std::string unzip(std::string_view archive, const ZipEntry& entry);

} // namespace snapyard
