#include "shared/model/checker/piles.hpp"

#include <fmt/core.h>

#include "shared/text/wording.hpp"

namespace restow {

void refuse_stack(Slot slot, std::string_view key, std::string_view area, std::size_t stacks) {
  if (!slot.given())
    throw BrokenRule(ViolationCode::malformed_move,
                     fmt::format("the move needs a \"{}\" slot", key));
  throw BrokenRule(ViolationCode::no_such_stack, fmt::format("there is no stack {}; the {} has {}",
                                                             slot.stack + 1, area, stacks));
}

void Piles::refuse_to_take(const Move& move) const {
  if (!has(move.from.stack)) refuse_stack(move.from, "from", area_, piles_.size());
  const Pile& pile = piles_[move.from.stack];
  if (pile.top != move.container) {
    throw BrokenRule(
        ViolationCode::not_on_top,
        fmt::format("it is not on top of {} stack {}, {}", area_, move.from.stack + 1,
                    pile.top == nothing ? "which is empty"
                                        : "where " + quote(manifest_.id(pile.top)) + " is"));
  }
  throw BrokenRule(ViolationCode::wrong_tier,
                   fmt::format("it is at tier {}, not {}", pile.next_tier, move.from.tier + 1));
}

void Piles::refuse_to_put(const Move& move) const {
  if (!has(move.to.stack)) refuse_stack(move.to, "to", area_, piles_.size());
  const Pile& pile = piles_[move.to.stack];
  if (pile.next_tier >= pile.ceiling) {
    throw BrokenRule(ViolationCode::stack_full,
                     fmt::format("{} stack {} is full", area_, move.to.stack + 1));
  }
  throw BrokenRule(ViolationCode::wrong_tier,
                   fmt::format("the next free tier of {} stack {} is {}, not {}", area_,
                               move.to.stack + 1, pile.next_tier + 1, move.to.tier + 1));
}

}  // namespace restow
