#pragma once

#include <string>
#include <string_view>

// Chat and mail programs escape a link, wrap it, and add punctuation or tracking parameters to its end.
namespace snapyard {

/// Ends every link, so that one cut short is noticed. Cut "v=10" would read "v=1": spell version 10 another way.
inline constexpr std::string_view linkVersionKey = "&v=";

struct RepairedLink {
  /// As it was written, from after the "#" to the version's last digit. One that is cut short stays so.
  std::string fragment;
  /// What followed the version.
  std::string rest;
};

/// Takes a whole address or its fragment.
RepairedLink repairLink(std::string_view link);

/// Whether text is meant as a link, rather than as the name of a preset or a file.
bool looksLikeLink(std::string_view text);

} // namespace snapyard
