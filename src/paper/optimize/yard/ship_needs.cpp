#include "paper/optimize/yard/ship_needs.hpp"

namespace restow {

void ShipNeeds::reset(const Stowage& stowage, int port, std::span<const std::uint8_t> kept) {
  const ShipSpace& space = stowage.space();
  wanted_.clear();
  stacks_.resize(space.stacks());
  counts_.fill(0);
  mixed_needs_ = plain_needs_ = 0;
  queues_.reset(2 * space.ports(), space.stacks());
  for (int stack = 0; stack < space.stacks(); ++stack) {
    const auto begin = static_cast<int>(wanted_.size());
    const int bottom = space.first_shelf(stack);
    const int top = bottom + space.capacity(stack, port);
    for (int shelf = bottom + kept[stack]; shelf < top; ++shelf) {
      wanted_.push_back(stowage.cell(shelf, port));
      ++counts_[wanted_.back()];
    }
    stacks_[stack] = {begin, begin, static_cast<int>(wanted_.size())};
    list(stack);
  }
}

}  // namespace restow
