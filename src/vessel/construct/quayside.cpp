#include "vessel/construct/quayside.hpp"

#include <algorithm>

namespace restow::vessel {

void Quayside::open(int port) {
  std::ranges::fill(states_, State::absent);
  relocated_.clear();
  cargo_.assign(instance_->cargo(port).begin(), instance_->cargo(port).end());
  const Yard shape = port < instance_->legs() ? instance_->voyage().yards[port] : Yard{};
  tiers_ = shape.tiers;
  yard_.assign(shape.stacks, {});
  for (const Container container : cargo_) {
    states_[container] = State::as_given;
    const auto [stack, tier] = instance_->gist(container).place;
    if (stack >= 0) yard_[stack] = {container, tier + 1};
  }
}

Quayside::Spot Quayside::relocated_spot(Container container) const {
  return relocated_.at(container);
}

std::optional<std::vector<Move>> Quayside::digging_for(Container container) const {
  const Slot slot = place(container);
  std::vector<Move> moves;
  for (int tier = slot.tier + blockers(container); tier > slot.tier; --tier) {
    const Container blocker =
        moves.empty() ? yard_[slot.stack].top : spot(moves.back().container).under;
    // The lowest stack buries the least.
    std::optional<Slot> best;
    for (int stack = 0; stack < std::ssize(yard_) && (!best || best->tier > 0); ++stack) {
      auto [top, height] = yard_[stack];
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
  take(move.container);
  states_[move.container] = State::relocated;
  relocated_[move.container] = {move.to, yard_[move.to.stack].top};
  yard_[move.to.stack] = {move.container, move.to.tier + 1};
}

}  // namespace restow::vessel
