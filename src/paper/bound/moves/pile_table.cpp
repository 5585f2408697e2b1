#include "paper/bound/moves/pile_table.hpp"

#include <algorithm>
#include <map>

namespace restow {

PileTable::PileTable(const Instance& instance) : instance_(instance) {
  std::map<std::pair<int, int>, Id> by_shape;
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    const auto [entry, is_new] = by_shape.try_emplace(
        {instance.floor(stack), instance.ceiling(stack)}, static_cast<Id>(piles_.size()));
    if (is_new) piles_.push_back({.deadline = static_cast<Port>(instance.legs()), .stack = stack});
    empty_stacks_.push_back(entry->second);
  }
}

PileTable::Id PileTable::with(Id below, Port top, int port) {
  const Pile& base = piles_[below];
  Port deadline = top;
  if (base.stack >= 0) {
    deadline = static_cast<Port>(port);
    while (deadline < std::min(top, base.deadline) &&
           base.height < instance_.capacity(base.stack, deadline))
      ++deadline;
  }
  for (const Id known : base.above) {
    if (piles_[known].top == top && piles_[known].deadline == deadline) return known;
  }
  const auto id = static_cast<Id>(piles_.size());
  piles_.push_back({below, base.height + 1, top, deadline, base.stack});
  piles_[below].above.push_back(id);
  return id;
}

}  // namespace restow
