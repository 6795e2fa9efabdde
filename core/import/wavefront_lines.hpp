#pragma once

#include <string>
#include <string_view>

namespace snapyard {

/// The statements of an OBJ or MTL file, as exporters vary in writing them: keywords in either case, any line ending,
/// tabs, and lines continued by a backslash.
class WavefrontLines {
public:
  explicit WavefrontLines(std::string_view bytes);

  /// Moves to the next statement. False at the end.
  bool next();
  /// In lower case.
  const std::string& keyword() const { return keyword_; }
  /// All that follows the keyword. A name may hold any character, so a comment is part of it.
  const std::string& rest() const { return rest_; }
  /// The same without its comment. Throws InputError unless it has at least `least` words, all made of `letters`.
  std::string_view values(std::size_t least, std::string_view letters = "0123456789+-.eE") const;
  /// "line 12".
  std::string place() const { return "line " + std::to_string(number_); }

private:
  std::string text_;
  std::size_t at_ = 0;
  std::size_t number_ = 0;
  std::string keyword_;
  std::string rest_;
};

} // namespace snapyard
