#include "vessel/construct/quayside.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace restow::vessel {

void Quayside::open(int port) {
  for (const Container container : cargo_) places_[container] = gone;
  cargo_.assign(instance_->cargo(port).begin(), instance_->cargo(port).end());
  const Yard shape = port < instance_->legs() ? instance_->voyage().yards[port] : Yard{};
  tiers_ = shape.tiers;
  heights_.assign(shape.stacks, 0);
  tops_.assign(shape.stacks, 0);
  for (const Container container : cargo_) {
    const Slot slot = places_[container] = instance_->gist(container).place;
    if (slot.given()) put(container, slot.stack);
  }
}

void Quayside::put(Container container, int stack) {
  below_[container] = std::exchange(tops_[stack], container);
  ++heights_[stack];
}

void Quayside::pop(int stack) {
  tops_[stack] = below_[tops_[stack]];
  --heights_[stack];
}

void Quayside::add_lifted(Container container) {
  cargo_.push_back(container);
  places_[container] = {};
}

std::optional<std::vector<Move>> Quayside::digging_for(Container container) const {
  const Slot slot = places_[container];
  std::vector<Move> moves;
  for (int tier = slot.tier + blockers(container); tier > slot.tier; --tier) {
    const Container blocker = moves.empty() ? tops_[slot.stack] : below_[moves.back().container];
    // The lowest stack buries the least.
    std::optional<Slot> best;
    for (int stack = 0; stack < std::ssize(heights_) && (!best || best->tier > 0); ++stack) {
      int height = heights_[stack];
      Container top = height > 0 ? tops_[stack] : blocker;
      for (const Move& earlier : moves) {
        if (earlier.to.stack != stack) continue;
        ++height;
        top = earlier.container;
      }
      if (stack != slot.stack && height < (best ? best->tier : tiers_) &&
          (height == 0 || (instance_->gist(top).stackable &&
                           instance_->gist(top).length == instance_->gist(blocker).length)))
        best = {stack, height};
    }
    if (!best) return std::nullopt;
    moves.push_back({Action::relocate, blocker, {slot.stack, tier}, *best});
  }
  return moves;
}

void Quayside::relocate(const Move& move) {
  pop(move.from.stack);
  put(move.container, move.to.stack);
  places_[move.container] = move.to;
}

void Quayside::take(Container container) {
  if (places_[container].given()) pop(places_[container].stack);
  places_[container] = gone;
}

}  // namespace restow::vessel
