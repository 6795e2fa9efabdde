#include "web/lessons/lessons.hpp"

#include "core/base/json.hpp"
#include "web/base/web_assets.hpp"

namespace snapyard::web {

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all = [] {
    std::vector<Lesson> read;
    for (const Asset& asset : lessonAssets()) {
      const Json json = parseJson(asset.bytes);
      read.push_back(readLesson(Field(json, std::string(asset.path))));
    }
    return read;
  }();
  return all;
}

std::string OwnLessons::add(const Lesson& lesson) {
  Names taken;
  for (const auto& [key, kept] : all_) taken.push_back(key);
  std::string key = uniqueName(std::to_string(host_.randomSeed()), taken);
  change(key, lesson);
  return key;
}

void OwnLessons::change(const std::string& key, const Lesson& lesson) {
  all_[key] = lesson;
  host_.saveLesson(key, compactJson(lessonToJson(lesson)));
}

void OwnLessons::remove(const std::string& key) {
  host_.saveLesson(key, "");
  takeStored(key, "");
}

void OwnLessons::takeStored(const std::string& key, std::string_view json) {
  if (json.empty()) {
    if (draft == key) draft.clear();
    all_.erase(key);
    return;
  }
  const Json parsed = parseJson(json);
  all_[key] = readLesson(Field(parsed, "lesson"));
}

} // namespace snapyard::web
