#include "restow/detail/ship_state.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace restow::detail {

ShipState::ShipState(const Instance& instance)
    : instance_(&instance),
      stride_(instance.ship().tiers),
      cells_(stride_ * instance.ship().stacks),
      stacks_(instance.ship().stacks, {.score = instance.ports()}),
      open_(instance.ship().stacks, instance.ports() + 1) {
  const Cargo& onboard = instance.onboard();
  auto next = onboard.destinations.begin();
  for (int index = 0; index < std::ssize(onboard.stack_sizes); ++index) {
    Stack& stack = stacks_[index];
    for (; stack.height < onboard.stack_sizes[index]; ++stack.height) {
      const int destination = *next++;
      cells_[first_cell(index) + stack.height] = static_cast<Cell>(destination);
      certain_lifts_ += destination > stack.score ? 1 : 0;
      stack.score = std::min(stack.score, destination);
    }
  }
}

void ShipState::arrive(std::vector<Port>& lifted) {
  ++port_;
  open_.clear();
  Tally taken_off{};
  for (int index = 0; index < std::ssize(stacks_); ++index) {
    Stack& stack = stacks_[index];
    stack.capacity = static_cast<std::int16_t>(instance_->capacity(index, port_));
    if (stack.score == port_ || stack.height > stack.capacity) cut_down(index, taken_off);
    if (stack.height < stack.capacity) open_.open(index, stack.score);
  }
  lifted.clear();
  for (int destination = instance_->legs(); destination > port_; --destination) {
    lifted.insert(lifted.end(), taken_off[destination], static_cast<Port>(destination));
  }
}

void ShipState::cut_down(int index, Tally& taken_off) {
  Stack& stack = stacks_[index];
  const Cell* cells = &cells_[first_cell(index)];
  const int height = stack.height;
  int lowest_due = height;
  if (stack.score == port_) {
    lowest_due =
        static_cast<int>(static_cast<const Cell*>(std::memchr(cells, port_, height)) - cells);
  }
  const int kept = std::min<int>(lowest_due, stack.capacity);

  int nearest = instance_->ports();
  for (int level = 0; level < kept; ++level) {
    nearest = std::min(nearest, static_cast<int>(cells[level]));
  }
  stack.height = static_cast<std::int16_t>(kept);
  stack.score = nearest;

  // Blockers were charged when they were placed. The rest come off for the height limit alone.
  for (int level = kept; level < lowest_due; ++level) {
    const auto destination = static_cast<int>(cells[level]);
    certain_lifts_ += destination <= nearest ? 1 : 0;
    nearest = std::min(nearest, destination);
  }
  for (int level = kept; level < height; ++level) ++taken_off[static_cast<int>(cells[level])];
}

}  // namespace restow::detail
