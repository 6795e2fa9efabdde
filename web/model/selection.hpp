#pragma once

#include "web/base/notices.hpp"
#include "web/model/maps.hpp"
#include "web/model/timeline.hpp"

namespace snapyard::web {

/// The piece of the map that is being inspected, or the pieces that a message is about.
class Selection {
public:
  Selection(Notices& notices, const Maps& maps, Timeline& timeline, CameraRig& rig)
      : notices_(notices), maps_(maps), timeline_(timeline), rig_(rig) {}

  std::optional<std::uint32_t> piece() const { return piece_; }
  /// While the timeline is in use, it also goes to the step that placed the piece.
  void select(std::uint32_t piece);

  const std::vector<std::uint32_t>& highlighted() const { return highlighted_; }
  struct Tag {
    Vec3 place;
    std::string words;
  };
  const std::optional<Tag>& tag() const { return tag_; }
  /// Lights these pieces up in the finished map, and turns the camera on them and on the tag.
  void highlight(std::vector<std::uint32_t> pieces, std::optional<Tag> tag = std::nullopt);

  void clear();

private:
  Notices& notices_;
  const Maps& maps_;
  Timeline& timeline_;
  CameraRig& rig_;
  std::optional<std::uint32_t> piece_;
  std::vector<std::uint32_t> highlighted_;
  std::optional<Tag> tag_;
};

} // namespace snapyard::web
