#include "vessel/io/trade/hull_builder.hpp"

#include <algorithm>
#include <utility>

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

/// The covers next to `own` on one side: -1 for port, 1 for starboard. The two bays of a hatch may
/// each have one.
std::vector<int> neighbours_of(const Lid& own, int side, const std::vector<Lid>& covers) {
  const int row = side < 0 ? own.port - 1 : own.starboard + 1;
  std::map<int, std::vector<int>> by_gap;
  for (int index = 0; index < std::ssize(covers); ++index) {
    const Lid& other = covers[index];
    if (side * (other.port - own.port) >= 0 && side * (other.starboard - own.starboard) >= 0 &&
        side * ((side < 0 ? other.port : other.starboard) - row) >= 0)
      by_gap[1 - shared_rows(other, row, row)].push_back(index);
  }
  return by_gap.empty() ? std::vector<int>{} : by_gap.begin()->second;
}

/// The lowest of the numbers that `links` join to this one.
int root_of(const std::map<int, int>& links, int number) {
  for (auto link = links.find(number); link != links.end(); link = links.find(number))
    number = link->second;
  return number;
}

void unite(std::map<int, int>& links, int first, int second) {
  const auto [low, high] = std::minmax({root_of(links, first), root_of(links, second)});
  if (low != high) links[high] = low;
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
  return root_of(joined_to_, bay);
}

void HullBuilder::join_bays(int first, int second) {
  unite(joined_to_, first, second);
}

std::vector<Stack> HullBuilder::finish(std::span<const Lid> lids) {
  struct Hatch {
    std::vector<int> stacks;
    std::vector<Lid> lids;
    std::vector<std::size_t> indexes;  // of the lids
  };
  std::map<int, Hatch> hatches;
  for (int index = 0; index < std::ssize(stacks_); ++index)
    hatches[hatch_of(position_of(stacks_[index], 0, Half::fore).bay)].stacks.push_back(index);
  for (std::size_t index = 0; index < lids.size(); ++index) {
    Hatch& hatch = hatches[hatch_of(lids[index].bay)];
    hatch.lids.push_back(lids[index]);
    hatch.indexes.push_back(index);
  }
  std::vector<int> cover_of(lids.size());
  for (auto& [bay, hatch] : hatches) {
    const std::vector<int> covers = lay_covers(hatch.stacks, std::move(hatch.lids));
    for (std::size_t at = 0; at < hatch.indexes.size(); ++at)
      cover_of[hatch.indexes[at]] = covers[at];
  }
  for (std::size_t index = 0; index < lids.size(); ++index) {
    for (const std::size_t other : lids[index].joined)
      unite(part_of_, cover_of[index], cover_of[other]);
  }
  for (Stack& stack : stacks_) {
    for (std::vector<int>* covers : {&stack.on, &stack.under}) {
      for (const int part : std::exchange(*covers, {})) add_once(*covers, root_of(part_of_, part));
    }
  }
  block_overlapped();
  return std::move(stacks_);
}

/// Cargo on a cover also holds down all that it lies on, and all that those do.
void HullBuilder::block_overlapped() {
  std::map<int, std::vector<int>> beneath;
  for (const auto& [upper, lower] : lies_on_)
    add_once(beneath[root_of(part_of_, upper)], root_of(part_of_, lower));
  for (Stack& stack : stacks_) {
    std::size_t followed = 0;
    while (followed < stack.on.size()) {  // it grows
      for (const int lower : beneath[stack.on[followed++]]) add_once(stack.on, lower);
    }
  }
}

std::vector<int> HullBuilder::lay_covers(const std::vector<int>& stacks, std::vector<Lid> lids) {
  if (lids.empty())
    lids.push_back({.port = -Position::most_rows, .starboard = Position::most_rows});
  const std::vector<Lid> covers = covers_among(lids);
  const int first = covers_ + 1;
  covers_ += static_cast<int>(covers.size());

  std::vector<int> cover_of;
  for (const Lid& lid : lids) {
    const std::size_t nearest = nearest_lid(covers, lid.port, lid.starboard);
    cover_of.push_back(first + static_cast<int>(nearest));
    for (const int side : {0, 1}) {
      if (!lid.overlaps.at(side)) continue;
      for (const int other : neighbours_of(covers[nearest], 2 * side - 1, covers))
        lies_on_.emplace(cover_of.back(), first + other);
    }
  }

  for (const int index : stacks) {
    Stack& stack = stacks_[index];
    const int row = across(*stack.row);
    std::vector<int>& own = on_deck_[index] ? stack.on : stack.under;
    // A deck stack beside all lids stands on the ship itself, but no hold is open to the sky.
    if (!on_deck_[index]) own.push_back(first + static_cast<int>(nearest_lid(covers, row, row)));
    for (std::size_t at = 0; at < lids.size(); ++at) {
      if (shared_rows(lids[at], row, row) > 0 && (on_deck_[index] || !lids[at].seen_from_deck))
        add_once(own, cover_of[at]);
    }
  }
  return cover_of;
}

}  // namespace restow::vessel
