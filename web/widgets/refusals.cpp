#include "web/widgets/refusals.hpp"

#include "web/model/explanation.hpp"

namespace snapyard::web {

void settleEntry(const Ui& ui, Notices& notices, Document& document) {
  const std::optional<Notices::Notice> refusal = notices.takeRefusal();
  const std::optional<Ui::Entry>& entry = ui.entry();
  if (entry && (refusal || entry->cancelled)) document.takeBackGesture();
  // Text on its way to a good value may pass through bad ones.
  if (refusal && (!entry || (entry->finished && !entry->cancelled))) {
    Explanation explanation = explain(document.recipe(), refusal->text);
    explanation.subjects.insert(explanation.subjects.end(), refusal->subjects.begin(), refusal->subjects.end());
    if (entry) explanation.subjects.push_back(entry->label);
    notices.notify(explanation.text, true, explanation.subjects);
  }
  if (entry ? entry->finished : !ui.isTyping() && !ImGui::IsAnyItemActive()) document.endGesture();
}

void ringSubjects(Ui& ui, const Notices& notices, const Maps& maps, const GeneratorView& view) {
  Names labels = maps.feed().errorSubjects();
  if (notices.showing()) labels.insert(labels.end(), notices.last().subjects.begin(), notices.last().subjects.end());
  for (std::size_t index = 0, count = labels.size(); index < count; ++index)
    labels.push_back(view.labelOfItem(labels[index]));
  ui.ring(std::move(labels));
}

} // namespace snapyard::web
