#include "optimize/yard/ship_needs.hpp"

namespace restow {

void ShipNeeds::reset(const Stowage& stowage, int port, std::span<const std::uint8_t> kept) {
  const Hold& hold = stowage.hold();
  wanted_.clear();
  stacks_.resize(hold.stacks());
  counts_.fill(0);
  mixed_needs_ = plain_needs_ = 0;
  queues_.reset(2 * hold.ports(), hold.stacks());
  for (int stack = 0; stack < hold.stacks(); ++stack) {
    const auto begin = static_cast<int>(wanted_.size());
    const int bottom = hold.first_row(stack);
    const int top = bottom + hold.capacity(stack, port);
    for (int row = bottom + kept[stack]; row < top; ++row) {
      wanted_.push_back(stowage.cell(row, port));
      ++counts_[wanted_.back()];
    }
    stacks_[stack] = {begin, begin, static_cast<int>(wanted_.size())};
    list(stack);
  }
}

}  // namespace restow
