#include "shell/cli/held_signals.hpp"

#include <array>
#include <atomic>
#include <csignal>

namespace snapyard::cli {
namespace {

#ifdef _WIN32
constexpr std::array endingSignals{SIGINT, SIGTERM, SIGBREAK};
#else
constexpr std::array endingSignals{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ};
#endif

std::atomic<int> arrivedSignal = 0;

void noteSignal(int number) {
  // Windows puts the default handler back before it calls this one.
  std::signal(number, noteSignal);
#ifndef _WIN32
  // A file has reached its size limit. The write fails too, and its error says more than the signal would.
  if (number == SIGXFSZ) return;
#endif
  arrivedSignal = number;
}

} // namespace

HeldSignals::HeldSignals() {
  for (const int number : endingSignals) {
    const auto before = std::signal(number, noteSignal);
    if (before == SIG_DFL) {
      held_.push_back(number);
    } else {
      std::signal(number, before);
    }
  }
}

HeldSignals::~HeldSignals() {
  for (const int number : held_) std::signal(number, SIG_DFL);
  if (const int number = arrivedSignal.exchange(0); number != 0) std::raise(number);
}

bool HeldSignals::anyArrived() { return arrivedSignal != 0; }

} // namespace snapyard::cli
