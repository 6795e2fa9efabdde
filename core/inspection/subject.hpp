#pragma once

#include "core/inspection/piece_shape.hpp"
#include "core/map/map.hpp"

#include <functional>
#include <map>
#include <set>

namespace snapyard::inspection {

/// The map under inspection, and the flaws found in it so far.
class Subject {
public:
  /// A map that has more of one kind is not worth mending flaw by flaw.
  static constexpr int mostOfOneKind = 1000;

  /// The map and the shapes must outlive it.
  Subject(const Map& inspected, std::vector<Flaw> found);

  const Map& map;

  PieceShape& shapeAt(std::uint32_t piece) { return shapes_[map.pieces[piece].kind]; }
  bool isStructure(std::uint32_t piece) const { return map.pieceAt(piece).role == Role::Structure; }
  std::uint32_t connectorCount(std::uint32_t piece) const {
    return firstConnector_[piece + 1] - firstConnector_[piece];
  }
  const Connector& connectorAt(const Socket& socket) const {
    return map.pieceAt(socket.piece).connectors[socket.connector];
  }
  /// The other end of its join, if it has one.
  std::optional<Socket> partnerOf(const Socket& socket) const;
  /// Whether it is neither joined nor an exit, and no part of its piece closes it then.
  bool isOpen(const Socket& socket) const;
  /// "Hall #3": counted from 1, as the log does.
  std::string labelOf(std::uint32_t piece) const;

  void report(Flaw flaw);
  bool isFullOf(Flaw::Kind kind) const;
  /// Whether a flaw of this kind names just these two pieces.
  bool hasFlawBetween(Flaw::Kind kind, std::uint32_t one, std::uint32_t other) const;
  std::vector<Flaw> takeFlaws() { return std::move(flaws_); }

private:
  void note(const Flaw& flaw);

  mutable std::vector<PieceShape> shapes_;
  std::vector<std::uint32_t> firstConnector_{0};
  std::vector<std::uint32_t> joinOfConnector_;
  std::vector<Flaw> flaws_;
  std::map<Flaw::Kind, int> counts_;
  std::set<std::tuple<Flaw::Kind, std::uint32_t, std::uint32_t>> pairs_;
};

/// One search for flaws, as a series of items that each take little time.
struct Check {
  std::size_t count = 0;
  std::function<void(std::uint32_t item)> inspect;
  std::size_t itemsPerSlice = 256;
};

} // namespace snapyard::inspection
