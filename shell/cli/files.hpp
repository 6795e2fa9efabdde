#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace snapyard {
struct ExportedFile;
}

namespace snapyard::cli {

/// Throws InputError if the file is missing, is not a plain file or is too large. "-" is standard input.
std::string readFile(const std::string& path);

/// Throws InputError if the path is a folder or lies in none, so that no work is done for it.
void checkDestination(const std::string& path);

/// Writes the whole file or leaves any old one as it was. With no path, writes to standard output.
void writeOutput(const std::string& path, std::string_view bytes);

/// Replaces all of the files or none, also if the disk fills up or a signal ends the program. The main file is the
/// first.
void writeFiles(const std::vector<ExportedFile>& files);

} // namespace snapyard::cli
