#pragma once

#include "core/lesson/lesson.hpp"
#include "web/base/host.hpp"

#include <map>

namespace snapyard::web {

/// Those of assets/lessons.
const std::vector<Lesson>& lessons();

/// The lessons that the visitor has written, which the browser keeps.
class OwnLessons {
public:
  explicit OwnLessons(Host& host) : host_(host) {}

  const std::map<std::string, Lesson>& all() const { return all_; }
  /// Gives its key.
  std::string add(const Lesson& lesson);
  void change(const std::string& key, const Lesson& lesson);
  void remove(const std::string& key);
  /// What the browser holds under a key, which is empty once another tab has removed it. Throws InputError.
  void takeStored(const std::string& key, std::string_view json);

  /// The key of the one that is being written, or nothing.
  std::string draft;
  /// The last one that came in a link or a file.
  std::optional<Lesson> received;

private:
  Host& host_;
  std::map<std::string, Lesson> all_;
};

} // namespace snapyard::web
