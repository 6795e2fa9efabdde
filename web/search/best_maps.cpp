#include "web/search/best_maps.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

/// For the worker, and for the pictures' slots.
constexpr std::uint32_t firstChannel = 20;
constexpr std::size_t cardCount = 12;

} // namespace

void BestMaps::receive(Reply& reply) {
  for (Card& card : cards_) card.feed.receive(reply);
}

std::size_t BestMaps::cardOf(const Recipe& recipe) const {
  const auto shows = [&](const Card& card) {
    const std::optional<Recipe>& asked = card.feed.recipe();
    return asked && asked->input == recipe.input;
  };
  return static_cast<std::size_t>(std::find_if(cards_.begin(), cards_.end(), shows) - cards_.begin());
}

void BestMaps::rank(const SeedSearch& search) {
  const std::tuple wanted{search.version(), metric, highest};
  if (std::exchange(rankedFor_, wanted) == wanted) return;
  while (cards_.size() < cardCount)
    cards_.push_back({MapFeed(worker_, firstChannel + static_cast<std::uint32_t>(cards_.size()), {.navigate = false})});
  rows_ = search.best(metric, highest, cardCount);
  Recipe recipe = search.recipe().value_or(document_.recipe());
  cardNumbers_.clear();
  for (const search::Row& row : rows_) {
    recipe.input.seed = row.seed;
    cardNumbers_.push_back(cardOf(recipe));
  }
  std::size_t spare = 0;
  for (std::size_t place = 0; place < rows_.size(); ++place) {
    if (cardNumbers_[place] < cardCount) continue;
    while (std::find(cardNumbers_.begin(), cardNumbers_.end(), spare) != cardNumbers_.end()) ++spare;
    cardNumbers_[place] = spare;
    recipe.input.seed = rows_[place].seed;
    cards_[spare].feed.request(recipe);
  }
}

std::optional<std::int32_t> BestMaps::draw(const SeedSearch& search, const search::Metrics& metrics, float height) {
  rank(search);
  const std::size_t columns = Ui::room() > ui_.px(620) ? 4 : Ui::room() > ui_.px(460) ? 3 : 2;
  const float width = std::floor(Ui::column(static_cast<int>(columns)));
  const float share = std::floor((height - 2 * ImGui::GetStyle().ItemSpacing.y) / 3);
  const ImVec2 size(width, std::max(columns == 4 ? share : 0, std::floor(width * 0.8F)));
  std::optional<std::int32_t> picked;
  for (std::size_t place = 0; place < rows_.size(); ++place) {
    if (place % columns != 0) ImGui::SameLine();
    if (drawCard(place, metrics[metric], size)) picked = rows_[place].seed;
  }
  return picked;
}

bool BestMaps::drawCard(std::size_t place, const Metric& by, ImVec2 size) {
  const search::Row& row = rows_[place];
  Card& card = cards_[cardNumbers_[place]];
  const std::string name = "Seed " + std::to_string(row.seed);
  const bool pressed = ui_.area(name, size);
  const ImRect picture(ImGui::GetItemRectMin(),
                       ImGui::GetItemRectMax() - ImVec2(0, ui_.theme().fontSize() + ui_.px(10)));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(picture.Min, picture.Max, opaque(ui_.palette().ground), ui_.px(8));
  if (card.feed.hasRequestedMap() && ImGui::IsItemVisible()) {
    const Lens lens = Lens::whole(toVec2(picture.GetSize()));
    scenes_.show(static_cast<int>(firstChannel + cardNumbers_[place]), card.scene.bare(card.feed, look_.coloring()),
                 Camera().fittedTo(card.feed.generated()->framing, lens), lens, picture, ui_.px(8));
  }
  if (ImGui::IsItemHovered() || row.seed == document_.recipe().input.seed)
    canvas.AddRect(picture.Min, picture.Max, opaque(ui_.palette().accent), ui_.px(8), 0, ui_.px(2));
  const TextStyle faint{.color = ui_.palette().muted, .size = 0.88F};
  const TextStyle strong{.bold = true, .size = 0.88F};
  const std::string value = by.text(row.values[metric].value_or(0));
  ui_.drawText(picture.Min + ImVec2(ui_.px(8), ui_.px(6)), std::to_string(place + 1), strong);
  ui_.drawText(picture.GetBL() + ImVec2(ui_.px(2), ui_.px(5)), name, faint);
  ui_.drawText(picture.GetBR() + ImVec2(-ui_.measure(value, strong).x - ui_.px(2), ui_.px(5)), value, strong);
  return pressed;
}

} // namespace snapyard::web
