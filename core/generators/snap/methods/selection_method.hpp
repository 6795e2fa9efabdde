#pragma once

#include "core/assembly/assembly.hpp"
#include "core/base/random.hpp"
#include "core/parameters/parameter.hpp"

namespace snapyard::snap {

/// The most pieces that a recipe may ask for.
inline constexpr int largestMap = 1'000'000;

/// Table IV of the paper: the chosen method, and the parameters of all of them.
struct MethodOptions {
  std::string name = "arena";
  int maxPieces = 20;
  int armLength = 6;
  int armLengthVar = 0;
  int branchCount = 4;
  int branchLength = 8;
  int branchLengthVar = 0;
  int pieceSkip = 0;
  int pieceSkipVar = 0;
  std::string script = "function nextGuide(map, guide)\n  return map.size, \"it is the newest piece\"\nend\n";

  bool operator==(const MethodOptions&) const = default;
};

/// A selection method's answer, with the means to explain it later.
struct GuideChoice {
  static constexpr int complete = -1;
  static constexpr int stalled = -2;

  /// The next guide piece, or one of the two constants above.
  int piece = complete;
  /// An index into the method's `explanations`, and the numbers that stand for {a} and {b} there.
  int why = 0;
  int a = 0;
  int b = 0;
};

/// A piece of a planned map, whose index in the plan is its index in the map.
struct Place {
  /// It joins `piece`; or the earliest piece that will take one; or a piece near `piece` in the order.
  enum class Guide : std::uint8_t { Given, Earliest, Near };

  Guide guide = Guide::Given;
  int piece = 0;
  /// A later piece is planned to join it.
  bool growsOn = false;
};

/// A piece that stands before the plan is made: the starting piece, or one that is locked.
struct FixedPiece {
  /// -1 for the first.
  int guide = -1;
  int freeConnectors = 0;
};

/// A line of fixed pieces. A piece goes on the chain of its guide if it is the first to follow it, and otherwise begins
/// one.
struct Chain {
  int root;
  int tip;
  int length;
};

std::vector<Place> placesOf(const std::vector<FixedPiece>& fixed);
std::vector<Chain> chainsOf(const std::vector<FixedPiece>& fixed);
/// Adds a place that joins `tip`, and gives its index.
int growFrom(int tip, std::vector<Place>& places);

enum class StartsWith : std::uint8_t { MostConnectors, FewestConnectors };

/// How a method wants the starting piece chosen, if not as its description says.
struct StartWish {
  std::optional<StartsWith> among;
  std::optional<std::uint32_t> kind;
};

/// What a method has said in its own words: lines for the log, and its reason for the last choice.
struct Remarks {
  Names printed;
  std::string reason;
};

/// Decides which placed piece the map grows from. One object serves one run.
class SelectionMethod {
public:
  virtual ~SelectionMethod() = default;
  /// The most pieces that the settings ask for, given the starting piece's connector count.
  virtual std::int64_t largestSize(int starterConnectors) const = 0;
  /// Called before the starting piece is drawn.
  virtual void begin(Random& /*random*/) {}
  /// Called next, with the pieces that may start the map.
  virtual StartWish wishAmong(const Kinds& /*starters*/, const Kit& /*kit*/) { return {}; }
  /// Called after every turn, whether or not it placed a piece.
  virtual GuideChoice nextGuide(const Assembly& map, int guide, Random& random) = 0;
  /// For the backtracking rules, in place of the two above: the whole map, its fixed pieces included.
  virtual std::vector<Place> plan(const std::vector<FixedPiece>& fixed, Random& random) = 0;
  virtual Remarks takeRemarks() { return {}; }
  /// What its last plan cost, in steps of the search.
  virtual std::int64_t effort() const { return 0; }
};

struct MethodDescription {
  Choice choice;
  StartsWith startsWith;
  /// Bound to `MethodOptions`.
  ParameterSet parameters;
  /// Why a guide was chosen, or why none was: clauses without a capital or a full stop.
  std::vector<std::string_view> explanations;
  std::unique_ptr<SelectionMethod> (*create)(const MethodOptions& options);
};

template <typename Method> std::unique_ptr<SelectionMethod> createMethod(const MethodOptions& options) {
  return std::make_unique<Method>(options);
}

// Each is defined by its file in this folder.
MethodDescription arenaMethod();
MethodDescription corridorMethod();
MethodDescription starMethod();
MethodDescription branchMethod();
MethodDescription scriptMethod();

const std::vector<MethodDescription>& selectionMethods();
const MethodDescription& methodOf(const MethodOptions& options);
/// A reason in the method's own words comes first.
std::string explain(const MethodDescription& method, const GuideChoice& choice, const std::string& reason);
/// A built-in method with these settings, as a script that makes the same maps.
std::string asScript(const MethodOptions& options);

/// `maxPieces`, for the methods that stop at a size.
Parameter maxPiecesParameter();

} // namespace snapyard::snap
