#include "vessel/construct/quayside.hpp"

#include <algorithm>
#include <ranges>

namespace restow::vessel {

void Quayside::open(int port) {
  for (const Container container : cargo_) places_[container] = gone;
  cargo_.assign(instance_->cargo(port).begin(), instance_->cargo(port).end());
  const Yard shape = port < instance_->legs() ? instance_->voyage().yards[port] : Yard{};
  stacks_.assign(shape.stacks, {});
  tiers_ = shape.tiers;
  for (const Container container : cargo_) {
    const Slot slot = places_[container] = instance_->box(container).place;
    if (slot.given()) stacks_[slot.stack].push_back(container);
  }
}

void Quayside::add_lifted(Container container) {
  cargo_.push_back(container);
  places_[container] = {};
}

std::optional<Container> Quayside::under(Container container) const {
  const Slot slot = places_[container];
  return slot.tier > 0 ? std::optional(stacks_[slot.stack][slot.tier - 1]) : std::nullopt;
}

std::optional<std::vector<Move>> Quayside::digging_for(Container container) const {
  const Slot slot = places_[container];
  std::vector<Move> moves;
  for (int tier = slot.tier + blockers(container); tier > slot.tier; --tier) {
    const Container blocker = stacks_[slot.stack][tier];
    // The lowest stack buries the least.
    std::optional<Slot> best;
    for (int stack = 0; stack < std::ssize(stacks_) && (!best || best->tier > 0); ++stack) {
      auto height = static_cast<int>(stacks_[stack].size());
      Container top = height > 0 ? stacks_[stack].back() : blocker;
      for (const Move& earlier : moves) {
        if (earlier.to.stack != stack) continue;
        ++height;
        top = earlier.container;
      }
      if (stack != slot.stack && height < (best ? best->tier : tiers_) &&
          (height == 0 || (instance_->box(top).stackable &&
                           instance_->box(top).length == instance_->box(blocker).length)))
        best = {stack, height};
    }
    if (!best) return std::nullopt;
    moves.push_back({Action::relocate, blocker, {slot.stack, tier}, *best});
  }
  return moves;
}

void Quayside::relocate(const Move& move) {
  stacks_[move.from.stack].pop_back();
  stacks_[move.to.stack].push_back(move.container);
  places_[move.container] = move.to;
}

void Quayside::take(Container container) {
  if (places_[container].given()) stacks_[places_[container].stack].pop_back();
  places_[container] = gone;
}

}  // namespace restow::vessel
