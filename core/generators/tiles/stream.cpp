#include "core/generators/tiles/stream.hpp"

#include "core/base/bytes.hpp"
#include "core/generators/tiles/constrained_world.hpp"

namespace snapyard::tiles {
namespace {

class WorldQueries final : public QueryHandler {
public:
  explicit WorldQueries(const GeneratorInput& input) : constrained_(input) {}

  std::string answer(std::string_view question) override {
    constexpr int stepsForAnswer = 64;
    if (!constrained_.world().background().found()) throw InputError(constrained_.end.message);
    for (int step = 0; constrained_.advance(); ++step)
      if (step == stepsForAnswer) return {};
    Rect rect;
    ByteReader read(question);
    read(rect);
    const Patch patch = constrained_.world().read(rect);
    ByteWriter write;
    write(patch.rect, patch.layers, patch.values);
    return write.take();
  }

private:
  ConstrainedWorld constrained_;
};

} // namespace

std::unique_ptr<QueryHandler> makeQueryHandler(const GeneratorInput& input) {
  return std::make_unique<WorldQueries>(input);
}

std::string questionFor(const Rect& rect) { return {reinterpret_cast<const char*>(&rect), sizeof rect}; }

std::optional<Patch> patchFromAnswer(std::string_view answer) {
  if (answer.empty()) return std::nullopt;
  Patch patch;
  ByteReader read(answer);
  read(patch.rect, patch.layers, patch.values);
  return patch;
}

} // namespace snapyard::tiles
