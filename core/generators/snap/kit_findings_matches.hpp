#pragma once

#include "core/assembly/matching.hpp"
#include "core/generators/snap/model/piece_lists.hpp"

#include <map>
#include <set>

namespace snapyard::snap {

/// What can join what, by pins, colours and reservations alone. A piece that it rules out is never placed; one that it
/// allows may still find no room.
class KitMatches {
public:
  /// The input has passed its check, and must outlive this.
  explicit KitMatches(const GeneratorInput& input);

  /// The locked pieces, or else all that may start a map.
  const Kinds& roots() const { return roots_; }
  /// Whether some stage of a run draws the piece.
  bool isDrawn(std::uint32_t kind) const;
  bool growsRoomsOn(const std::string& reservation) const;
  /// These pieces, and those that a chain of matches leads to from them.
  std::set<std::uint32_t> reachableFrom(const Kinds& roots) const;

  /// Whether some stage tries to join anything to the connector, or to join its piece by it.
  bool isOffered(std::uint32_t kind, const Connector& connector) const;
  /// How many connectors of the pieces in use it can be joined to. Its own counts, on another copy of its piece.
  int partnersOf(std::uint32_t kind, const Connector& connector) const;
  bool matchesItself(std::uint32_t kind, const Connector& connector) const;

private:
  /// Connectors of one type match alike, which keeps this quick for a large kit.
  using Type = std::tuple<int, std::uint8_t, std::string>;
  using Types = std::set<Type>;

  /// The first pass, the goal, a later pass, the loops or the caps.
  struct Step {
    Kinds kinds;
    MatchingRules rules;
    /// The reservation of the connectors that it begins on. Caps take any.
    std::optional<std::string> on;
    /// Its pieces also join each other.
    bool grows = false;
    /// How many of the pieces in use stand before it.
    std::size_t hosts = 0;
    /// What the connectors of its own pieces, and those of earlier ones, can be joined to.
    std::map<Type, Types> ownPartners;
    std::map<Type, Types> hostPartners;
  };

  static Type typeOf(const Connector& connector) { return {connector.pins, connector.color, connector.reserved}; }
  Types typesOf(const Kinds& kinds) const;
  bool fits(const Step& step, const Type& own, const Type& target) const;
  bool isHostOf(const Step& step, std::uint32_t kind) const { return order_[kind] < step.hosts; }
  void addHosts(const Kinds& kinds);
  void addStep(Kinds kinds, const MatchingRules& rules, std::optional<std::string> on, bool grows);
  Types partnerTypesOf(std::uint32_t kind, const Connector& connector) const;

  const std::vector<Piece>& pieces_;
  Kinds roots_;
  std::vector<Step> steps_;
  /// The structure pieces in use, in the order of the steps, and each kind's place among them.
  Kinds hosts_;
  std::vector<std::size_t> order_;
  /// Over all the pieces in use.
  std::map<Type, int> counts_;
};

} // namespace snapyard::snap
