#include "core/learn/profile.hpp"

#include "core/base/text.hpp"
#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

/// Shares of the tile's size. The first is past a bevel.
constexpr double edgeInset = 0.03;
constexpr double innerInset = 0.075;
constexpr double leastHeadroom = 0.04;
/// Where a side has no ground at all.
constexpr double abyss = -10;

bool haveOneColor(const Profile::Sample& a, const Profile::Sample& b) {
  return areAlike(a.color, b.color) || areAlike(a.innerColor, b.innerColor);
}

int samplesNotIn(const Profile& own, const Profile& other, double rise) {
  int missing = 0;
  for (int index = 0; index < Profile::length; ++index) {
    const Profile::Sample& sample = own.samples[index];
    bool colored = false;
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (int near = std::max(index - 1, 0); near <= std::min(index + 1, Profile::length - 1); ++near) {
      colored = colored || haveOneColor(sample, other.samples[near]);
      low = std::min(low, other.samples[near].height);
      high = std::max(high, other.samples[near].height);
    }
    const double height = sample.height - rise;
    if (!colored || height < low - heightTolerance || height > high + heightTolerance) ++missing;
  }
  return missing;
}

const char* wordFor(const Vec3& color) {
  const double most = std::max({color.r, color.g, color.b});
  const double least = std::min({color.r, color.g, color.b});
  if (isWater(color)) return "water";
  if (most - least < 0.16 * most + 8 || most == color.b) return most > 215 ? "white" : most > 80 ? "grey" : "black";
  if (color.g >= 0.97 * color.r) return "green";
  if (color.g < 0.55 * color.r) return "red";
  return most > 185 ? "sand" : "brown";
}

} // namespace

bool isWater(const Vec3& color) { return color.b > color.r + 70 && color.g > color.r + 30 && color.b > 0.95 * color.g; }

Profile Profile::reversed() const {
  Profile other = *this;
  std::reverse(other.samples.begin(), other.samples.end());
  return other;
}

bool Profile::isPlain() const {
  Profile plain;
  plain.samples.fill(samples[length / 2]);
  return differenceOf(*this, plain) <= slack;
}

std::string Profile::name() const {
  Names words;
  for (int index = 0; index + 1 < length; ++index) {
    const std::string word = wordFor(samples[index].color);
    if (word == wordFor(samples[index + 1].color) && (words.empty() || words.back() != word)) words.push_back(word);
  }
  if (words.size() > 5) words = {words.front(), words[words.size() / 2], words.back()};
  return words.empty() ? "mixed" : join(words, "-");
}

std::vector<Profile> profilesOf(const Probe& probe, const TileGrid& grid, const Vec3& center, Pictures& pictures) {
  std::vector<Profile> profiles(grid.sides());
  for (int side = 0; side < grid.sides(); ++side) {
    const Vec3 inward = grid.pointBy(side, 0, 1) - grid.pointBy(side, 0, 0);
    for (int index = 0; index < Profile::length; ++index) {
      const Vec3 at = center + grid.pointBy(side, (index + 0.5) / Profile::length - 0.5, edgeInset);
      const auto ground = probe.groundAt(at, leastHeadroom * grid.size);
      // The mean of a few points, since a texture may be grainy.
      const auto colorFrom = [&](double inset) {
        constexpr int points = 3;
        Vec3 sum(0);
        for (int point = 0; point < points; ++point) {
          const auto top = probe.groundAt(at + inward * (inset - edgeInset + 0.004 * point), leastHeadroom * grid.size);
          if (top) sum += probe.colorOf(*top, pictures);
        }
        return sum / double(points);
      };
      profiles[side].samples[index] = {ground ? ground->point.y / grid.size : abyss, colorFrom(edgeInset),
                                       colorFrom(innerInset)};
    }
  }
  return profiles;
}

int differenceOf(const Profile& first, const Profile& second, double rise) {
  return std::max(samplesNotIn(first, second, rise), samplesNotIn(second, first, -rise));
}

double riseBetween(const Profile& first, const Profile& second) {
  std::vector<double> rises(Profile::length);
  for (std::size_t index = 0; index < rises.size(); ++index)
    rises[index] = first.samples[index].height - second.samples[index].height;
  return medianOf(std::move(rises));
}

} // namespace snapyard::learn
