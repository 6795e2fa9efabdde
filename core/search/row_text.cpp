#include "core/search/row_text.hpp"

#include "core/base/field.hpp"

#include <algorithm>

namespace snapyard::search {
namespace {

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

/// Whether a spreadsheet could take it for a formula, a number, a date or a truth value.
bool looksLikeAValue(const std::string& name) {
  const std::string lower = lowerCase(name);
  if (lower.empty()) return false;
  const bool beginsWithLetter = (lower[0] >= 'a' && lower[0] <= 'z') || static_cast<unsigned char>(lower[0]) >= 0xc3;
  const Names months{"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"};
  // The full-width forms of = + - and @ also begin formulas.
  return !beginsWithLetter || lower.starts_with("\xef\xbc") || lower == "true" || lower == "false" ||
         (contains(months, lower.substr(0, 3)) && isDigit(lower.back()));
}

/// Digits alone, or with one e among them.
bool looksLikeANumber(const std::string& hash) {
  return std::all_of(hash.begin(), hash.end(), [](char letter) { return isDigit(letter) || letter == 'e'; });
}

std::string textCell(const std::string& text, bool guarded) {
  std::string cell = guarded ? "\"'" : "\"";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + '"';
}

} // namespace

std::string jsonLine(const Metrics& metrics, const Row& row) {
  std::string line = R"({"seed":)" + std::to_string(row.seed) + R"(,"hash":")" + row.hash + '"';
  for (std::size_t index = 0; index < metrics.size(); ++index)
    if (const std::optional<double>& value = row.values[index])
      line.append(",\"").append(metrics[index].name).append("\":").append(numberText(*value));
  return line + "}\n";
}

std::string csvHeader(const Metrics& metrics) {
  return "\xef\xbb\xbfseed,hash,end,firstPiece,qualifies,navigation," + join(namesOf(metrics), ",") + "\r\n";
}

std::string csvLine(const Row& row) {
  Names cells{std::to_string(row.seed),     textCell(row.hash, looksLikeANumber(row.hash)),
              std::string(nameOf(row.end)), textCell(row.firstPiece, looksLikeAValue(row.firstPiece)),
              row.qualifies ? "1" : "0",    row.depth == Depth::Baked ? "baked" : ""};
  for (const std::optional<double>& value : row.values) cells.push_back(value ? numberText(*value) : "");
  return join(cells, ",") + "\r\n";
}

} // namespace snapyard::search
