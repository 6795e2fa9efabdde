#include "core/base/json.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <new>
#include <unordered_set>
#include <yyjson.h>

namespace snapyard {
namespace {

constexpr std::size_t deepestNesting = 64;
constexpr std::size_t mostFields = 4096;
constexpr std::size_t lineWidth = 110;

Json treeOf(yyjson_val* value, std::size_t depth);

Json objectOf(yyjson_val* source, std::size_t depth) {
  if (yyjson_obj_size(source) > mostFields) throw InputError("an object has over " + counted(mostFields, "field"));
  Json object = Json::object();
  auto& fields = object.get_ref<Json::object_t&>();
  // Inserting by name would search all the fields so far, and growing the list would copy them.
  fields.reserve(yyjson_obj_size(source));
  std::unordered_set<std::string_view> names(yyjson_obj_size(source));
  yyjson_obj_iter keys = yyjson_obj_iter_with(source);
  while (yyjson_val* key = yyjson_obj_iter_next(&keys)) {
    const std::string_view name(yyjson_get_str(key), yyjson_get_len(key));
    if (!names.insert(name).second) throw InputError("the field " + inQuotes(name) + " is given twice");
    fields.emplace_back(name, treeOf(yyjson_obj_iter_get_val(key), depth + 1));
  }
  return object;
}

Json treeOf(yyjson_val* value, std::size_t depth) {
  if (yyjson_is_bool(value)) return yyjson_get_bool(value);
  if (yyjson_is_uint(value)) return yyjson_get_uint(value);
  if (yyjson_is_sint(value)) return yyjson_get_sint(value);
  if (yyjson_is_real(value)) return yyjson_get_real(value);
  if (yyjson_is_str(value)) return std::string(yyjson_get_str(value), yyjson_get_len(value));
  if (yyjson_is_null(value)) return nullptr;
  if (depth >= deepestNesting) throw InputError("nested over " + counted(deepestNesting, "level") + " deep");
  if (yyjson_is_obj(value)) return objectOf(value, depth);
  Json::array_t list;
  list.reserve(yyjson_arr_size(value));
  yyjson_arr_iter items = yyjson_arr_iter_with(value);
  while (yyjson_val* item = yyjson_arr_iter_next(&items)) list.push_back(treeOf(item, depth + 1));
  return list;
}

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
  // yyjson reads it, because our release of nlohmann_json takes no trailing commas.
  yyjson_read_err error{};
  const std::unique_ptr<yyjson_doc, void (*)(yyjson_doc*)> document(
      yyjson_read_opts(text.data(), text.size(), YYJSON_READ_ALLOW_COMMENTS | YYJSON_READ_ALLOW_TRAILING_COMMAS,
                       nullptr, &error),
      yyjson_doc_free);
  if (error.code == YYJSON_READ_ERROR_MEMORY_ALLOCATION) throw std::bad_alloc();
  if (!document) throw InputError(lineAt(text, error.pos), std::string("this is not valid JSON: ") + error.msg);
  return treeOf(yyjson_doc_get_root(document.get()), 0);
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
