#include "vessel/io/trade/hull_builder.hpp"

#include <algorithm>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

/// The rows that both span; or, as 0 or less, how far apart they are.
int shared_rows(const Lid& lid, int port, int starboard) {
  return std::min(lid.starboard, starboard) - std::max(lid.port, port) + 1;
}

std::size_t nearest_lid(const std::vector<Lid>& lids, int port, int starboard) {
  return std::ranges::max_element(
             lids, {}, [&](const Lid& lid) { return shared_rows(lid, port, starboard); }) -
         lids.begin();
}

void add_once(std::vector<int>& covers, int cover) {
  if (std::ranges::count(covers, cover) == 0) covers.push_back(cover);
}

/// The covers of one hatch from port to starboard, each once. They are the hold's lids, if it lists
/// any.
std::vector<Lid> covers_among(std::vector<Lid> lids) {
  if (!std::ranges::all_of(lids, &Lid::seen_from_deck))
    std::erase_if(lids, [](const Lid& lid) { return lid.seen_from_deck; });
  const auto span = [](const Lid& lid) { return std::pair(lid.port, lid.starboard); };
  std::ranges::sort(lids, {}, span);
  lids.erase(std::ranges::unique(lids, {}, span).begin(), lids.end());
  return lids;
}

}  // namespace

int HullBuilder::add(Stack stack, bool on_deck) {
  if (std::ssize(stacks_) == limits::vessel_stacks)
    throw InputError(past_limit("the vessel", limits::vessel_stacks, "stacks"));
  if (stack.halves == 2) join_bays(*stack.bay - 1, *stack.bay + 1);
  stacks_.push_back(std::move(stack));
  on_deck_.push_back(on_deck);
  return static_cast<int>(stacks_.size()) - 1;
}

void HullBuilder::put_under(int lower, int upper) {
  if (stacks_[upper].on.empty()) stacks_[upper].on.push_back(++covers_);
  stacks_[lower].under.push_back(stacks_[upper].on.front());
}

int HullBuilder::hatch_of(int bay) const {
  for (auto link = joined_to_.find(bay); link != joined_to_.end(); link = joined_to_.find(bay))
    bay = link->second;
  return bay;
}

void HullBuilder::join_bays(int first, int second) {
  const auto [low, high] = std::minmax({hatch_of(first), hatch_of(second)});
  if (low != high) joined_to_[high] = low;
}

std::vector<Stack> HullBuilder::finish(std::span<const Lid> lids) {
  std::map<int, std::pair<std::vector<int>, std::vector<Lid>>> hatches;
  for (int index = 0; index < std::ssize(stacks_); ++index)
    hatches[hatch_of(position_of(stacks_[index], 0, Half::fore).bay)].first.push_back(index);
  for (const Lid& lid : lids) hatches[hatch_of(lid.bay)].second.push_back(lid);
  for (auto& [bay, hatch] : hatches) lay_covers(hatch.first, std::move(hatch.second));
  return std::move(stacks_);
}

void HullBuilder::lay_covers(const std::vector<int>& stacks, std::vector<Lid> lids) {
  if (lids.empty())
    lids.push_back({.port = -Position::most_rows, .starboard = Position::most_rows});
  const std::vector<Lid> covers = covers_among(lids);
  const int first = covers_ + 1;
  covers_ += static_cast<int>(covers.size());

  for (const int index : stacks) {
    Stack& stack = stacks_[index];
    const int row = across(*stack.row);
    std::vector<int>& own = on_deck_[index] ? stack.on : stack.under;
    // A deck stack beside all lids stands on the ship itself, but no hold is open to the sky.
    if (!on_deck_[index]) own.push_back(first + static_cast<int>(nearest_lid(covers, row, row)));
    for (const Lid& lid : lids) {
      if (shared_rows(lid, row, row) < 1 || (lid.seen_from_deck && !on_deck_[index])) continue;
      const int cover = first + static_cast<int>(nearest_lid(covers, lid.port, lid.starboard));
      add_once(own, cover);
      if (on_deck_[index] && lid.overlaps[0] && cover > first) add_once(own, cover - 1);
      if (on_deck_[index] && lid.overlaps[1] && cover < covers_) add_once(own, cover + 1);
    }
  }
}

}  // namespace restow::vessel
