#include "web/ui/banner_space.hpp"

#include <numeric>
#include <utility>

namespace snapyard::web {

void BannerSpace::begin(float height, std::optional<ImRect> column) {
  left_ = height;
  column_ = column;
  wantedBefore_ = std::exchange(wanted_, {});
}

float BannerSpace::wanted() const { return std::accumulate(wantedBefore_.begin(), wantedBefore_.end(), 0.0F); }

float BannerSpace::heightForNext() const {
  float height = left_;
  for (std::size_t later = wanted_.size() + 1; later < wantedBefore_.size(); ++later) height -= wantedBefore_[later];
  return height;
}

void BannerSpace::take(float taken, float wanted) {
  left_ -= taken;
  wanted_.push_back(wanted);
}

} // namespace snapyard::web
