#include "core/trace/narrator.hpp"

#include <algorithm>

namespace snapyard {

std::string logText(const Narrator& narrator, const Trace& trace) {
  std::string text;
  for (std::size_t step = 0; step < trace.events().size(); ++step) {
    std::string sentence = narrator.sentence(step);
    // A piece's name must not break the line or send codes to a terminal.
    std::replace_if(
        sentence.begin(), sentence.end(), [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    text += std::to_string(step + 1) + ". " + sentence + '\n';
  }
  return trace.abridged() ? text + abridgementNote() + '\n' : text;
}

std::string abridgementNote() {
  return "This run is too long to record in full: after step " + std::to_string(Trace::decisionLimit) +
         " only placements are kept, and after step " + std::to_string(Trace::eventLimit - 1) + " only the end.";
}

} // namespace snapyard
