#include "web/ui/outline.hpp"

#include "core/base/json.hpp"

#include <utility>

namespace snapyard::web {

void Outline::beginFrame() {
  nodes_.clear();
  namesakes_.clear();
  depth_ = 0;
  focused = 0;
  current_.reset();
  if (waiting_.empty()) return;
  current_ = std::move(waiting_.front());
  waiting_.pop_front();
}

ImGuiID Outline::keyFor(const std::string& name) {
  const ImGuiID id = ImGui::GetID(name.c_str());
  return id + namesakes_[id]++;
}

Outline::Node& Outline::addControl(Role role, const std::string& name) {
  const ImRect& rect = GImGui->LastItemData.Rect;
  Node& node = nodes_.emplace_back(Node{role, name, keyFor(name), depth_, rect.Min, rect.Max});
  node.disabled = (GImGui->CurrentItemFlags & ImGuiItemFlags_Disabled) != 0;
  if (take(Request::Kind::Focus)) {
    ImGui::FocusItem();
    ImGui::SetNavCursorVisible(true);
  }
  if (ImGui::IsItemFocused() && (GImGui->NavCursorVisible || GImGui->LastActiveId == ImGui::GetItemID()))
    focused = node.key;
  return node;
}

void Outline::addText(std::string_view text, const ImRect& rect, Role role) {
  // What is written over the 3D view, and in tooltips and notices, is told in other ways.
  const ImGuiWindow& window = *ImGui::GetCurrentWindow();
  const bool isPanel = (window.Flags & (ImGuiWindowFlags_ChildWindow | ImGuiWindowFlags_Popup)) != 0;
  if (text.empty() || !isPanel || (window.Flags & ImGuiWindowFlags_Tooltip) != 0) return;
  if (!nodes_.empty() && last().depth == depth_) {
    Node& before = last();
    if (before.role == Role::Text && role == Role::Text && before.low.y == rect.Min.y) {
      before.name.append(" ").append(text);
      before.high = ImMax(before.high, rect.Max);
      return;
    }
    if (before.key != 0 && ImRect(before.low, before.high).Contains(rect.Min)) {
      if (before.role == Role::Button && before.name.find(text) == std::string::npos)
        before.value.append(before.value.empty() ? "" : " ").append(text);
      return;
    }
  }
  nodes_.push_back({role, std::string(text), 0, depth_, rect.Min, rect.Max});
}

void Outline::open(Role role, const std::string& name) { nodes_.push_back({role, name, keyFor(name), depth_++}); }

std::optional<std::string> Outline::take(Request::Kind kind) {
  if (!current_ || current_->kind != kind || current_->key != last().key) return std::nullopt;
  if (last().disabled && kind != Request::Kind::Focus) return std::nullopt;
  return std::exchange(current_, std::nullopt).value().text;
}

std::string outlineToJson(const Outline& outline) {
  static constexpr std::array roles{"text",   "heading", "picture", "button", "fold",       "checkbox", "radio",
                                    "slider", "field",   "editor",  "group",  "radiogroup", "menu",     "dialog"};
  Json nodes = Json::array();
  for (const Outline::Node& node : outline.nodes())
    nodes.push_back({{"role", roles[static_cast<std::size_t>(node.role)]},
                     {"name", node.name},
                     {"key", node.key},
                     {"depth", node.depth},
                     {"box", std::array{node.low.x, node.low.y, node.high.x - node.low.x, node.high.y - node.low.y}},
                     {"value", node.value},
                     {"help", node.help},
                     {"share", node.share},
                     {"on", node.on},
                     {"disabled", node.disabled}});
  return compactJson({{"nodes", std::move(nodes)},
                      {"focused", outline.focused},
                      {"byKeyboard", GImGui->NavCursorVisible},
                      {"typing", GImGui->WantTextInputNextFrame == 1}});
}

} // namespace snapyard::web
