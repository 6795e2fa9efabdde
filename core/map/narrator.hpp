#pragma once

#include "core/map/map.hpp"
#include "core/map/trace.hpp"

#include <optional>

namespace snapyard {

/// What a mark means. The view gives each tone a colour and a shape.
enum class Tone : std::uint8_t { Focus, Candidate, Accepted, Rejected };

/// A step of a run, in terms that any view can draw without knowing the generator.
struct Moment {
  struct Variable {
    std::string name;
    std::string value;
  };
  struct Ghost {
    Placement placement;
    Tone tone;
  };
  struct Line {
    Vec3 from;
    Vec3 to;
    Tone tone;
  };
  struct Frame {
    Box box;
    Tone tone;
  };
  struct Label {
    Vec3 position;
    std::string text;
    Tone tone;
  };

  /// The lit line of the listing, counted from 1.
  int line = 0;
  std::vector<Variable> variables;
  /// The placed piece that the generator is working from.
  std::optional<Placement> focus;
  /// Pieces that stand now but are not in the finished map. This step takes back the first `leaving` of them.
  std::vector<Placement> passing;
  std::size_t leaving = 0;
  /// A piece that is being tried.
  std::optional<Ghost> ghost;
  std::vector<Line> lines;
  std::vector<Frame> frames;
  std::vector<Label> labels;
};

struct ListingLine {
  int depth;
  std::string_view text;
};

/// Explains a trace. A step is an index into its events.
class Narrator {
public:
  virtual ~Narrator() = default;
  /// The algorithm in plain words.
  virtual std::vector<ListingLine> listing() const = 0;
  virtual std::string sentence(std::size_t step) const = 0;
  virtual Moment moment(std::size_t step) const = 0;
};

/// The whole run as numbered lines of text.
std::string logText(const Narrator& narrator, const Trace& trace);

/// Says what an abridged trace leaves out.
std::string abridgementNote();

} // namespace snapyard
