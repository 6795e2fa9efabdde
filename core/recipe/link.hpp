#pragma once

#include "core/recipe/recipe.hpp"

// A link is an address whose fragment holds a whole recipe. docs/formats.md gives the two forms.
namespace snapyard {

/// The longest fragment that is written or read.
inline constexpr std::size_t longestFragment = 1'000'000;

/// Without the "#". Throws InputError if the recipe does not fit.
std::string toFragment(const Recipe& recipe);
/// `base` is the page's address; any fragment that it has is replaced.
std::string toLink(const Recipe& recipe, std::string_view base);

/// A link that only points at a project file.
struct RemoteProject {
  std::string address;
  /// To be shown before anything is fetched.
  std::string host;
};

/// Throws InputError unless the address is a plain https one.
std::string fragmentPointingAt(const std::string& address);
/// Nothing if the link is of another kind. Throws InputError if it is of this kind but not well formed.
std::optional<RemoteProject> remoteProjectOf(std::string_view link);

/// Takes a whole address or its fragment. Never reads a file. Throws InputError, which names the cause.
Recipe fromLink(std::string_view link);

} // namespace snapyard
