// The paper's Figure 2, with the document's blocks: drag one block round another.
#include "core/generators/graph/spaces.hpp"
#include "web/generators/graph/editor.hpp"

#include <utility>

namespace snapyard::web {
namespace {

class SpaceFigure final : public Editor {
public:
  using Editor::Editor;

  Choice tab() const override {
    return {"spaces", "Spaces", "Where one block can stand beside another: their configuration space."};
  }

  std::vector<Tool> tools() const override {
    return {{"Drag a block", icon::hand,
             "Drag the dark block. With its dot on a red line, it shares a door with the light one."}};
  }

  void drawCanvas(ImVec2 size) override {
    refresh(draft_.options().doorWidth);
    const graph::Variant& fixed = variants_[0];
    const graph::Variant& mover = variants_[1];
    const Vec2 reach = fixed.half + 1.3 * mover.half;
    graph::Rect subject{-reach, reach};
    for (const double side : {-1.0, 1.0}) subject.include(anchors_.back() + side * reach);
    canvas.begin(ui_, "Space canvas", size, subject);
    if (canvas.pressed)
      draggingAnchor_ = anchors_.size() > 1 && graph::holds(fixed.outline, canvas.pointer() - anchors_[1]) &&
                        !graph::holds(mover.outline, canvas.pointer() - at_);
    if (canvas.dragged && draggingAnchor_) anchors_[1] = Canvas::snapped(canvas.pointer(), 0.5);
    std::vector<graph::Segment> common;
    for (const graph::ContactSegment& contact : space_)
      if (anchors_.size() > 1) graph::addIntersections(contact, space_, graph::anyDoor, anchors_[1], common);
    if ((canvas.dragged || canvas.clicked()) && !draggingAnchor_) at_ = drawnTo(canvas.pointer(), common);

    int doors = 0;
    bool overlaps = false;
    for (const Vec2& anchor : anchors_) {
      canvas.polygon(moved(fixed, anchor), opaque(0xd9d2c0), opaque(ui_.palette().muted), ui_.px(1.2F));
      overlaps = overlaps || graph::penetration(fixed, mover, at_ - anchor) > 0;
      doors += std::any_of(space_.begin(), space_.end(),
                           [&](const graph::ContactSegment& contact) {
                             return glm::distance(contact.at(contact.nearestTo(at_ - anchor)), at_ - anchor) < 1e-3;
                           })
                   ? 1
                   : 0;
    }
    const Rgb rim = overlaps ? ui_.palette().bad : doors > 0 ? ui_.palette().good : ui_.palette().muted;
    canvas.polygon(moved(mover, at_), opaque(0x5d6778, 190), opaque(rim), ui_.px(2.5F));
    for (const Vec2& anchor : anchors_)
      for (const graph::ContactSegment& contact : space_) drawSegment(contact, anchor, 0xe5323b, ui_.px(2));
    for (const graph::Segment& segment : common) drawSegment(segment, Vec2(0), 0xf5b301, ui_.px(7));
    ImGui::GetWindowDrawList()->AddCircleFilled(canvas.toPixel(at_), ui_.px(5), opaque(0x1b2230));
    ImGui::GetWindowDrawList()->AddCircleFilled(canvas.toPixel(at_), ui_.px(3.2F), opaque(0xffffff));
    canvas.record(ui_, "Moving block", at_);
    const std::string verdict = overlaps     ? "They overlap"
                                : doors == 0 ? "No door fits"
                                : doors == 1 ? "A door fits"
                                             : "Both doors fit";
    const TextStyle ink{.color = rim, .bold = true, .size = 0.85F};
    ui_.drawText(ImGui::GetWindowPos() + ImVec2(ui_.px(9), ui_.px(6)), verdict, ink);
    canvas.record(ui_, verdict, canvas.toPlan(ImGui::GetWindowPos() + ImVec2(ui_.px(20), ui_.px(14))));
    canvas.end(true);
  }

  void drawFields() override {
    const std::vector<graph::Block>& blocks = draft_.design().blocks;
    for (const bool moving : {false, true}) {
      std::size_t& index = chosen_[moving ? 1 : 0];
      const std::string which = moving ? "dark block" : "light block";
      const int step = stepper(ui_, (moving ? "Dark: " : "Light: ") + blocks[index % blocks.size()].name,
                               "Previous " + which, "Next " + which);
      index = (index + blocks.size() + step) % blocks.size();
      if (step != 0) version_ = 0;
    }
    const Numbers& turns = draft_.design().rotations;
    if (const int step = stepper(ui_, "Turned by " + shortDecimal(turns[turn_ % turns.size()], 1) + "°",
                                 "Previous turn", "Next turn");
        step != 0) {
      turn_ = (turn_ + turns.size() + step) % turns.size();
      version_ = 0;
    }
    if (!ui_.checkbox("Two light blocks", anchors_.size() > 1,
                      "Yellow marks where their spaces cross. That is how a loop is closed."))
      return;
    anchors_.resize(anchors_.size() > 1 ? 1 : 2);
    version_ = 0;
  }

private:
  void refresh(double doorWidth) {
    if (std::exchange(version_, draft_.version()) == draft_.version()) return;
    const graph::Design& design = draft_.design();
    Names types{""};
    variants_.clear();
    for (const double yaw : {0.0, design.rotations[turn_ % design.rotations.size()]})
      variants_.emplace_back(design.blocks[chosen_[variants_.size()] % design.blocks.size()], Turn::ofDegrees(yaw), 1,
                             doorWidth, types);
    space_ = graph::spaceOf(variants_[0], variants_[1], doorWidth);
    at_ = space_.empty() ? variants_[0].half + variants_[1].half : space_[0].at((space_[0].from + space_[0].to) / 2);
    if (anchors_.size() == 1) return;
    // As far off as it can be with the dark block still touching both.
    anchors_[1] = at_;
    for (const graph::ContactSegment& contact : space_)
      if (const Vec2 place = at_ - contact.at(contact.from); glm::length(place) > glm::length(anchors_[1]))
        anchors_[1] = place;
  }

  static Polygon moved(const graph::Variant& variant, const Vec2& at) {
    Polygon outline = variant.outline;
    for (Vec2& corner : outline) corner += at;
    return outline;
  }

  /// The pointer is drawn to a space that is near, and more strongly to where two cross.
  Vec2 drawnTo(const Vec2& pointer, const std::vector<graph::Segment>& common) const {
    Vec2 best = pointer;
    double nearest = canvas.reach() / canvas.scale();
    const auto consider = [&](const graph::Segment& segment, const Vec2& anchor, double weight) {
      const Vec2 place = anchor + segment.at(segment.nearestTo(pointer - anchor));
      if (glm::distance(place, pointer) * weight >= nearest) return;
      nearest = glm::distance(place, pointer) * weight;
      best = place;
    };
    for (const graph::Segment& segment : common) consider(segment, Vec2(0), 0.7);
    if (best != pointer) return best;
    for (const Vec2& anchor : anchors_)
      for (const graph::ContactSegment& contact : space_) consider(contact, anchor, 1);
    return best;
  }

  void drawSegment(const graph::Segment& segment, const Vec2& anchor, Rgb color, float width) const {
    canvas.line(anchor + segment.at(segment.from), anchor + segment.at(segment.to), opaque(color), width);
    for (const double end : {segment.from, segment.to})
      ImGui::GetWindowDrawList()->AddCircleFilled(canvas.toPixel(anchor + segment.at(end)), std::max(width / 2, 2.0F),
                                                  opaque(color));
  }

  /// The fixed block and the moving one.
  std::array<std::size_t, 2> chosen_{2, 0};
  std::size_t turn_ = 0;
  /// The draft's, when the forms and their space were worked out.
  int version_ = 0;
  std::vector<graph::Variant> variants_;
  graph::Space space_;
  std::vector<Vec2> anchors_{Vec2(0)};
  Vec2 at_{0};
  bool draggingAnchor_ = false;
};

} // namespace

std::unique_ptr<Editor> makeSpaceFigure(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft) {
  return std::make_unique<SpaceFigure>(ui, notices, document, maps, draft);
}

} // namespace snapyard::web
