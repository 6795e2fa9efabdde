#pragma once

#include <deque>
#include <imgui_internal.h>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace snapyard::web {

/// All that a frame holds, scrolled out or not, as roles and names in reading order. The page mirrors it in the DOM for
/// screen readers and the keyboard, and sends back what is done there.
class Outline {
public:
  enum class Role : std::uint8_t {
    Text,
    Heading,
    Picture,
    Button,
    Fold,
    Checkbox,
    Radio,
    Slider,
    TextField,
    TextArea,
    Group,
    RadioGroup,
    Menu,
    Dialog
  };

  struct Node {
    Role role = Role::Text;
    std::string name;
    /// The same in every frame. 0 for text.
    ImGuiID key = 0;
    /// How many groups it lies in.
    int depth = 0;
    ImVec2 low;
    ImVec2 high;
    /// A field's text, a slider's value in words, or what else is written on a button.
    std::string value;
    std::string help;
    double share = 0;
    bool on = false;
    bool disabled = false;

    bool operator==(const Node&) const = default;
  };

  struct Request {
    enum class Kind : std::uint8_t { Focus, Press, Enter };

    Kind kind;
    ImGuiID key;
    /// What is entered: text, or a slider's share.
    std::string text;
  };

  void beginFrame();
  /// For the control that ImGui has just laid out.
  Node& addControl(Role role, const std::string& name);
  /// Text that lies on the last control belongs to it, and text on the line of the last text continues that.
  void addText(std::string_view text, const ImRect& rect, Role role = Role::Text);
  void open(Role role, const std::string& name);
  void close() { --depth_; }
  /// Behind a dialog, nothing can be reached.
  void clear() { nodes_.clear(); }
  Node& last() { return nodes_.back(); }

  /// Each is offered to the controls of one frame.
  void request(Request wanted) { waiting_.push_back(std::move(wanted)); }
  bool hasRequests() const { return !waiting_.empty(); }
  /// The text of this frame's request, if it is of that kind and for the control that was just added.
  std::optional<std::string> take(Request::Kind kind);

  const std::vector<Node>& nodes() const { return nodes_; }
  /// The control that was last clicked or moved to, or 0.
  ImGuiID focused = 0;

private:
  std::vector<Node> nodes_;
  int depth_ = 0;
  std::map<ImGuiID, ImGuiID> namesakes_;
  std::deque<Request> waiting_;
  std::optional<Request> current_;

  ImGuiID keyFor(const std::string& name);
};

/// For shell/page/scripts/mirror.js.
std::string outlineToJson(const Outline& outline);

} // namespace snapyard::web
