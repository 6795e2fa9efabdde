#include "core/base/json.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace snapyard {
namespace {

constexpr std::size_t deepestNesting = 64;
constexpr std::size_t mostFields = 4096;
constexpr std::size_t lineWidth = 110;

/// Blanks out a comma that only space and comments separate from a closing bracket.
void dropTrailingCommas(std::string& text) {
  constexpr std::size_t none = std::string::npos;
  std::size_t comma = none;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if (letter == ' ' || letter == '\n' || letter == '\r' || letter == '\t') continue;
    if (letter == '/' && (text[at + 1] == '/' || text[at + 1] == '*')) {
      const std::string_view close = text[at + 1] == '/' ? "\n" : "*/";
      at = text.find(close, at + 2);
      if (at == none) return;
      at += close.size() - 1;
      continue;
    }
    if ((letter == ']' || letter == '}') && comma != none) text[comma] = ' ';
    comma = letter == ',' ? at : none;
    if (letter == '"')
      for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
  }
}

/// The library's own tree builder keeps the last of two equal fields in silence, and has no depth limit.
class CheckedTreeBuilder final : public nlohmann::json_sax<Json> {
public:
  CheckedTreeBuilder(Json& root, std::string_view text) : root_(root), text_(text) {}

  bool null() override { return add(nullptr); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(std::int64_t value) override { return add(value); }
  bool number_unsigned(std::uint64_t value) override { return add(value); }
  bool number_float(double value, const std::string& /*text*/) override { return add(value); }
  bool string(std::string& value) override { return add(std::move(value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(); }
  bool start_array(std::size_t /*size*/) override { return open(); }

  bool end_object() override {
    Open last = close();
    Json object = Json::object();
    auto& members = object.get_ref<Json::object_t&>();
    members.reserve(last.keys.size());
    for (std::size_t index = 0; index < last.keys.size(); ++index)
      members.emplace_back(std::move(last.keys[index]), std::move(last.values[index]));
    return add(std::move(object));
  }

  bool end_array() override { return add(std::move(close().values)); }

  bool key(std::string& name) override {
    constexpr std::size_t fewFields = 16;
    Open& object = open_.back();
    if (object.keys.size() == fewFields) object.index.insert(object.keys.begin(), object.keys.end());
    if (object.keys.size() < fewFields ? contains(object.keys, name) : !object.index.insert(name).second)
      throw InputError("the field " + inQuotes(name) + " is given twice");
    if (object.keys.size() >= mostFields) throw InputError("an object has over " + counted(mostFields, "field"));
    object.keys.push_back(name);
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) override {
    const std::string_view before = text_.substr(0, position > 0 ? position - 1 : 0);
    const std::string_view detail = error.what();
    const std::size_t dash = detail.find(" - ");
    std::string_view cause = detail.substr(dash != std::string_view::npos ? dash + 3 : detail.find("] ") + 2);
    cause = cause.substr(0, std::min(cause.find("; last read"), cause.find(" parsing '")));
    throw InputError("line " + std::to_string(std::count(before.begin(), before.end(), '\n') + 1),
                     "this is not valid JSON: " + std::string(cause));
  }

private:
  /// An object is built when it ends: growing one searches its keys, and copies all that it holds.
  struct Open {
    Names keys;
    std::set<std::string> index;
    Json::array_t values;
  };

  bool add(Json value) {
    (open_.empty() ? root_ : open_.back().values.emplace_back()) = std::move(value);
    return true;
  }

  bool open() {
    if (open_.size() >= deepestNesting) throw InputError("nested over " + counted(deepestNesting, "level") + " deep");
    open_.emplace_back();
    return true;
  }

  Open close() {
    Open last = std::move(open_.back());
    open_.pop_back();
    return last;
  }

  Json& root_;
  std::string_view text_;
  std::vector<Open> open_;
};

/// Writes `value` with `gap` before each member. In a line, gives up once the text passes `limit`.
bool write(const Json& value, const std::string& gap, std::size_t limit, std::string& text) {
  if (!value.is_structured() || value.empty()) {
    text += compactJson(value);
    return text.size() <= limit;
  }
  const bool oneLine = gap.empty();
  const std::size_t start = text.size();
  if (!oneLine && write(value, "", start + lineWidth, text)) return true;
  text.resize(start);
  const std::string inner = oneLine ? "" : gap + "  ";
  text += value.is_object() ? '{' : '[';
  for (auto member = value.begin(); member != value.end(); ++member) {
    if (member != value.begin()) text += oneLine ? ", " : ",";
    text += inner;
    if (value.is_object()) text += compactJson(member.key()) + ": ";
    if (!write(*member, inner, limit, text)) return false;
  }
  text += gap + (value.is_object() ? '}' : ']');
  return true;
}

} // namespace

Json parseJson(std::string_view bytes) {
  std::string text = decodeTextFile(bytes);
  if (trim(text).empty()) throw InputError("there is nothing in it");
  dropTrailingCommas(text);
  Json root;
  CheckedTreeBuilder builder(root, text);
  Json::sax_parse(text, &builder, Json::input_format_t::json, true, true);
  return root;
}

std::string compactJson(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }

std::string prettyJson(const Json& value) {
  std::string text;
  write(value, "\n", std::string::npos, text);
  return text + '\n';
}

Json jsonNumber(double number) {
  if (std::abs(number) < 1e15 && number == std::floor(number)) return static_cast<std::int64_t>(number);
  return number;
}

} // namespace snapyard
