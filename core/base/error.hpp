#pragma once

#include <stdexcept>
#include <string>

namespace snapyard {

/// Input that is malformed or out of range. The message is meant for the person who wrote it.
class InputError : public std::runtime_error {
public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  /// `where` is a file, a field's path or both; it may be empty.
  InputError(const std::string& where, const std::string& problem)
      : std::runtime_error(where.empty() ? problem : where + ": " + problem) {}
};

/// Runs `read`, and puts `where` in front of any InputError that it throws.
template <typename Read> auto within(const std::string& where, Read&& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(where, error.what());
  }
}

} // namespace snapyard
