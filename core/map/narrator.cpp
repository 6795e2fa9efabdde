#include "core/map/narrator.hpp"

#include "core/base/text.hpp"

namespace snapyard {

std::string logText(const Narrator& narrator, const Trace& trace) {
  std::string text;
  for (std::size_t step = 0; step < trace.events().size(); ++step)
    text += std::to_string(step + 1) + ". " + onOneLine(narrator.sentence(step)) + '\n';
  return trace.abridged() ? text + abridgementNote() + '\n' : text;
}

std::string abridgementNote() {
  return "This run is too long to record in full: after step " + std::to_string(Trace::decisionLimit) +
         " only placements are kept, and after step " + std::to_string(Trace::eventLimit - 1) + " only the end.";
}

} // namespace snapyard
