// The stored, uncompressed form of PKWARE's ZIP format.
#include "core/base/bytes.hpp"
#include "core/export/export.hpp"

#include <zlib.h>

namespace snapyard {

std::string zipOf(const std::vector<ExportedFile>& files) {
  using Short = std::uint16_t;
  using Long = std::uint32_t;
  constexpr Short version = 20;
  constexpr Short namesAreUtf8 = 0x800;
  constexpr Long firstOf1980 = 0x210000;
  std::string archive;
  std::string directory;
  ByteWriter write;
  for (const auto& [name, bytes] : files) {
    const auto size = static_cast<Long>(bytes.size());
    const auto checksum = static_cast<Long>(crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), size));
    write(version, namesAreUtf8, Short{0}, firstOf1980, checksum, size, size, static_cast<Short>(name.size()),
          Short{0});
    const std::string header = write.take();
    write(Long{0x02014b50}, version);
    directory += write.take() + header;
    write(Short{0}, Short{0}, Short{0}, Long{0}, static_cast<Long>(archive.size()));
    directory += write.take() + name;
    archive.append("PK\3\4").append(header).append(name).append(bytes);
  }
  const auto count = static_cast<Short>(files.size());
  write(Long{0x06054b50}, Long{0}, count, count, static_cast<Long>(directory.size()), static_cast<Long>(archive.size()),
        Short{0});
  return archive + directory + write.take();
}

} // namespace snapyard
