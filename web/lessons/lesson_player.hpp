#pragma once

#include "web/base/notices.hpp"
#include "web/lessons/exercise_facts.hpp"
#include "web/lessons/lessons.hpp"
#include "web/model/document.hpp"
#include "web/model/exploration.hpp"
#include "web/model/learning.hpp"
#include "web/model/loader.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/timeline.hpp"

namespace snapyard::web {

/// Leads a reader through a lesson. It changes the workspace only as the reader could, so undo goes back.
class LessonPlayer {
public:
  LessonPlayer(Notices& notices, const Document& document, Look& look, Timeline& timeline, Exploration& exploration,
               Maps& maps, Loader& loader, Learning& learning, WorkerLink& worker)
      : seeds(worker), notices_(notices), document_(document), look_(look), timeline_(timeline),
        exploration_(exploration), maps_(maps), loader_(loader), learning_(learning) {}

  void start(const Lesson& lesson);
  /// One that is not built in, and so may have any fault. If it is answered, the document is the answer.
  void startCopy(const Lesson& lesson);
  /// Gives back the colouring, the overlays and the grain as they were before the lesson. Does nothing if none runs.
  void stop();
  /// Past the last step, the lesson stops.
  void goTo(std::size_t index);
  /// Sets the step up again.
  void restartStep() { goTo(index_); }
  void showSolution();
  /// An example, a link or a file takes the place of the lesson's map.
  void anotherRecipeOpens();
  /// Notices when the goal is reached.
  void update();

  /// Null while none is running.
  const Lesson* lesson() const { return lesson_; }
  std::size_t index() const { return index_; }
  const LessonStep& step() const { return lesson_->steps[index_]; }
  bool goalReached() const { return reached_; }
  /// The reader has changed more than the task asks for, so the step's words would not be true of this map.
  bool hasStrayed() const { return strayed_; }
  /// The step is one to hand in: it is a teacher's own, or asks for a script.
  bool isHomework() const;
  /// "Height: 12.5", for each of the step's goals that is a number to reach.
  const std::string& standing() const { return standing_; }
  /// The document, with this step as a lesson that it answers.
  Recipe answer() const;
  /// Nothing while the map that it speaks of is on its way. Throws InputError for an unknown name.
  std::optional<std::string> fact(const std::string& name);

  HundredSeeds seeds;

private:
  /// How the map was shown before the lesson.
  struct Borrowed {
    std::string coloring;
    Names overlays;
    Timeline::Grain grain;
  };

  void apply(const Changes& changes, Recipe recipe);
  void open(Recipe recipe);
  void setUp(std::size_t index);
  void check();
  /// If the lesson is at fault, it stops with a message.
  void attempt(const std::function<void()>& action);

  Notices& notices_;
  const Document& document_;
  Look& look_;
  Timeline& timeline_;
  Exploration& exploration_;
  Maps& maps_;
  Loader& loader_;
  Learning& learning_;
  const Lesson* lesson_ = nullptr;
  Lesson copy_;
  std::string standing_;
  std::size_t index_ = 0;
  Borrowed borrowed_{};
  /// As the step set it up.
  std::optional<Recipe> scene_;
  bool applying_ = false;
  bool reached_ = false;
  bool strayed_ = false;
};

} // namespace snapyard::web
