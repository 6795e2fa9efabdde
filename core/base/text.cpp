#include "core/base/text.hpp"

#include "core/base/encoding.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace snapyard {
namespace {

constexpr std::size_t longestQuote = 60;
constexpr double mostExactCount = 9e15;
constexpr std::size_t mostListed = 30;

/// Edits between two words, where swapping two neighbours counts as one.
std::size_t editDistance(std::string_view a, std::string_view b) {
  const std::size_t width = b.size() + 1;
  std::vector<std::size_t> cost((a.size() + 1) * width);
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t best = i + j;
      if (i > 0 && j > 0) {
        best = std::min({cost[(i - 1) * width + j] + 1, cost[i * width + j - 1] + 1,
                         cost[(i - 1) * width + j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      }
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        best = std::min(best, cost[(i - 2) * width + j - 2] + 1);
      cost[i * width + j] = best;
    }
  }
  return cost.back();
}

const std::string* nearestName(std::string_view name, const Names& known) {
  if (name.size() > longestQuote) return nullptr;
  const std::string* nearest = nullptr;
  std::size_t least = std::max<std::size_t>(name.size() / 3, 1) + 1;
  for (const std::string& candidate : known) {
    const std::size_t distance = editDistance(lowerCase(name), lowerCase(candidate));
    if (distance < least) {
      least = distance;
      nearest = &candidate;
    }
  }
  return nearest;
}

} // namespace

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower)
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  return lower;
}

std::string capitalised(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view space = " \t\r\n";
  const std::size_t first = text.find_first_not_of(space);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(space) - first + 1);
}

Names split(std::string_view text, char separator) {
  Names parts;
  if (text.empty()) return parts;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    parts.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

std::string join(const Names& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) text.append(i > 0 ? separator : "").append(parts[i]);
  return text;
}

bool contains(const Names& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

std::string onOneLine(std::string_view text) {
  std::string line;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    // U+0080 to U+009F are controls too, and some terminals obey them.
    const bool endsControl = byte >= 0x80 && byte < 0xa0 && line.ends_with('\xc2');
    if (endsControl) line.pop_back();
    line += byte < ' ' || byte == 0x7f || endsControl ? ' ' : letter;
  }
  return line;
}

std::string inQuotes(std::string_view text) {
  const std::string_view shown = cutUtf8(text, longestQuote);
  return '"' + onOneLine(shown) + (shown.size() < text.size() ? "...\"" : "\"");
}

std::string uniqueName(const std::string& name, const Names& taken) {
  std::string unique = name;
  for (int number = 2; contains(taken, unique); ++number) unique = name + " " + std::to_string(number);
  return unique;
}

std::string counted(std::int64_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string fixed(double number, int decimals) {
  std::array<char, 64> digits{};
  std::snprintf(digits.data(), digits.size(), "%.*f", decimals, number);
  return digits.data();
}

std::string shortDecimal(double number, int decimals) {
  // Exports print millions of these, and whole numbers are printed far faster than doubles.
  long long unit = 1;
  for (int place = 0; place < decimals; ++place) unit *= 10;
  const double scaled = std::abs(number) * static_cast<double>(unit);
  if (std::isnan(scaled) || scaled > mostExactCount) return fixed(number, 0);
  const long long count = std::llround(scaled);
  std::string text = (number < 0 && count != 0 ? "-" : "") + std::to_string(count / unit);
  long long rest = count % unit;
  if (rest != 0) text += '.';
  for (; rest != 0; rest = rest * 10 % unit) text += static_cast<char>('0' + rest * 10 / unit);
  return text;
}

std::string unknownName(std::string_view what, std::string_view name, const Names& known) {
  std::string message = std::string("unknown ").append(what) + " " + inQuotes(name) + ".";
  if (const std::string* nearest = nearestName(name, known)) message += " Did you mean " + inQuotes(*nearest) + "?";
  if (known.empty()) return message;
  Names listed = known;
  if (listed.size() > mostListed) {
    listed.resize(mostListed);
    listed.emplace_back("...");
  }
  return message + " Allowed: " + join(listed, ", ");
}

} // namespace snapyard
