#include "core/import/wavefront_lines.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

#include <algorithm>

namespace snapyard {

WavefrontLines::WavefrontLines(std::string_view bytes) : text_(decodeText(bytes)) {}

bool WavefrontLines::next() {
  std::string line;
  while (at_ < text_.size()) {
    const std::size_t end = std::min(text_.find_first_of("\r\n", at_), text_.size());
    line += trim(std::string_view(text_).substr(at_, end - at_));
    at_ = end + (text_.compare(end, 2, "\r\n") == 0 ? 2 : 1);
    ++number_;
    if (line.empty() || line[0] == '#') {
      line.clear();
    } else if (line.ends_with('\\')) {
      line.back() = ' ';
    } else {
      break;
    }
  }
  std::replace(line.begin(), line.end(), '\t', ' ');
  const std::size_t space = std::min(line.find(' '), line.size());
  keyword_ = lowerCase(std::string_view(line).substr(0, space));
  rest_ = trim(std::string_view(line).substr(space));
  return !line.empty();
}

std::string_view WavefrontLines::values(std::size_t least, std::string_view letters) const {
  const std::string_view values = trim(std::string_view(rest_).substr(0, rest_.find('#')));
  std::size_t count = 0;
  for (std::size_t start = 0; start < values.size(); ++count) {
    const std::string_view word = values.substr(start, values.find(' ', start) - start);
    if (const std::size_t wrong = word.find_first_not_of(letters); wrong != std::string_view::npos)
      throw InputError(inQuotes(word) + " is not a number" +
                       (word[wrong] == ',' ? ". Export with a decimal point, not a comma" : ""));
    start = values.find_first_not_of(' ', start + word.size());
  }
  if (count < least) throw InputError(inQuotes(keyword_ + " " + rest_) + " has too few values");
  return values;
}

} // namespace snapyard
