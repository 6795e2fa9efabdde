#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string>
#include <variant>
#include <vector>

namespace snapyard {

/// One decision of a generator. Each generator has its own `Event`: a `std::variant` of small plain structs, one for
/// each thing that can happen. It is held here as bytes, so that a trace passes from the worker to the page as it is.
struct TraceEvent {
  std::uint16_t type = 0;
  /// A milestone changes the map or ends the run. They are the timeline's coarse grain.
  bool milestone = false;
  /// How many pieces the map has once this has happened.
  std::uint32_t pieceCount = 0;
  std::array<std::int32_t, 8> storage{};

  template <typename... Kinds>
  static TraceEvent of(const std::variant<Kinds...>& event, std::uint32_t pieceCount, bool milestone = false) {
    static_assert(((std::is_trivially_copyable_v<Kinds> && sizeof(Kinds) <= sizeof(storage)) && ...));
    TraceEvent stored{static_cast<std::uint16_t>(event.index()), milestone, pieceCount};
    std::visit([&](const auto& kind) { stored.keep(kind); }, event);
    return stored;
  }

  /// `Event` is the variant that it was made of.
  template <typename Event, std::size_t Index = 0> Event as() const {
    if constexpr (Index + 1 < std::variant_size_v<Event>) {
      if (type != Index) return as<Event, Index + 1>();
    }
    std::variant_alternative_t<Index, Event> kind{};
    std::memcpy(static_cast<void*>(&kind), storage.data(), sizeof(kind));
    return kind;
  }

private:
  template <typename Kind> void keep(const Kind& kind) {
    if constexpr (!std::is_empty_v<Kind>) std::memcpy(storage.data(), &kind, sizeof(kind));
  }
};

/// Makes one visitor for `std::visit` of several lambdas.
template <typename... Lambdas> struct Overloaded : Lambdas... { using Lambdas::operator()...; };
template <typename... Lambdas> Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

/// The record of a run, in bounded memory: every decision up to a limit, then milestones alone up to another.
class Trace {
public:
  static constexpr std::size_t decisionLimit = 160'000;
  static constexpr std::size_t eventLimit = 262'144;
  static constexpr std::size_t textLimit = 1U << 20U;

  Trace() = default;
  Trace(std::vector<TraceEvent> events, std::string texts, bool abridged)
      : events_(std::move(events)), texts_(std::move(texts)), abridged_(abridged) {}

  /// Keeps a line of text for an event to refer to, by what this gives. Past the limit, it gives that of no text.
  std::uint32_t keep(const std::string& line) {
    if (line.empty() || texts_.size() > textLimit) return 0;
    texts_.append(line).push_back('\n');
    return static_cast<std::uint32_t>(texts_.size() - line.size() - 1);
  }
  std::string textAt(std::uint32_t place) const { return texts_.substr(place, texts_.find('\n', place) - place); }
  const std::string& texts() const { return texts_; }

  void add(const TraceEvent& event) {
    if (events_.size() < (event.milestone ? eventLimit : decisionLimit)) {
      events_.push_back(event);
      return;
    }
    abridged_ = true;
    // The last place always holds the newest milestone, so that a trace ends where its run did.
    if (event.milestone) events_.back() = event;
  }

  const std::vector<TraceEvent>& events() const { return events_; }
  /// Whether any event was left out.
  bool abridged() const { return abridged_; }

private:
  std::vector<TraceEvent> events_;
  std::string texts_ = "\n";
  bool abridged_ = false;
};

} // namespace snapyard
