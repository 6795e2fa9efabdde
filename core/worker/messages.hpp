#pragma once

#include "core/job/job.hpp"
#include "core/learn/learnt.hpp"

// What the page and its worker say to each other. Both are built together, so the layout has no version.
namespace snapyard {

/// A newer request on the same channel cancels an older one. Lower channels are served first.
struct Request {
  std::uint32_t channel = 0;
  std::uint32_t id = 0;
  JobOptions options;
  /// Its kit only names its meshes. Each is sent once, in the `assetsJson` of the first request that needs it.
  std::string recipeJson;
  std::string assetsJson;
  /// If not empty, this is for the generator's oracle and no map is made. Without a recipe, the channel's last one
  /// still holds. A question never cancels another.
  std::string question;
  /// If not empty, an encoded `search::Share` of seeds to try. Answers bring the rows; the last has progress 1.
  std::string search;
  /// Asks for the kit check, and for these pieces to be surveyed in this order. Each `CheckPart` comes as the answer
  /// of a reply, a piece's with its navigation. The last has progress 1.
  bool checksKit = false;
  std::vector<std::uint32_t> pieces;
  /// Asks to learn from the recipe's kit. Progress replies lead up to an answer that holds a `learn::Learnt`.
  std::optional<learn::Options> learning;
  /// Only cancels what the channel is doing.
  bool cancels = false;
};

struct Reply {
  enum class Kind : std::uint8_t { Progress, Map, Navigation, Failure, Answer };

  Kind kind = Kind::Progress;
  std::uint32_t channel = 0;
  std::uint32_t id = 0;
  double progress = 0;
  std::string error;
  /// A Map reply fills the trace and most of the map; `takeMap` gives it whole. A Navigation reply fills the rest.
  /// Each brings all the flaws that are known by then.
  Outcome outcome;
  std::string answer;
  /// Empty unless the generator made a kit for this map.
  std::string kitBytes;
  std::string detailsBytes;

  /// `asked` is the recipe of the request.
  Map takeMap(const Recipe& asked);
};

std::string encode(const Request& request);
Request decodeRequest(std::string_view bytes);

/// Takes what the reply's kind calls for from `outcome`, to spare a copy into the reply.
std::string encode(const Reply& reply, const Outcome& outcome);
Reply decodeReply(std::string_view bytes);

} // namespace snapyard
