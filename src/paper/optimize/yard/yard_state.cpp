#include "paper/optimize/yard/yard_state.hpp"

namespace restow {

void YardState::reset(const Yard& yard) {
  const std::vector<int>& sizes = yard.cargo.stack_sizes;
  destinations_ = yard.cargo.destinations.data();
  tiers_ = yard.tiers;
  containers_ = 0;
  counts_.fill(0);
  present_ = on_top_ = 0;
  stacks_.resize(sizes.size());
  under_.resize(yard.cargo.destinations.size());
  buried_.resize(under_.size());
  by_top_.reset(limits::ports, stacks());
  for (int stack = 0; stack < stacks(); ++stack) {
    int below = none;
    for (int tier = 0; tier < sizes[stack]; ++tier) {
      ++counts_[destination(containers_)];
      present_ |= only(destination(containers_));
      put_on(below, containers_);
      below = containers_++;
    }
    stacks_[stack] = {below, sizes[stack]};
    list(stack);
  }
}

}  // namespace restow
