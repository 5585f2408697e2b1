#include "restow/detail/ship_state.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace restow::detail {

ShipState::ShipState(const Instance& instance)
    : instance_(&instance),
      stride_(instance.ship().tiers),
      cells_(stride_ * instance.ship().stacks),
      stacks_(instance.ship().stacks, {.score = instance.ports()}),
      open_(instance.ship().stacks, instance.ports() + 1),
      taken_off_(std::min<std::size_t>(cells_.size(), instance.containers())) {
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

Tally ShipState::arrive() {
  ++port_;
  open_.clear();
  std::size_t removed = 0;
  for (int index = 0; index < std::ssize(stacks_); ++index) {
    Stack& stack = stacks_[index];
    stack.capacity = instance_->capacity(index, port_);
    if (stack.score == port_ || stack.height > stack.capacity) {
      const std::span<const Cell> cells = cut_down(index);
      std::memcpy(taken_off_.data() + removed, cells.data(), cells.size());
      removed += cells.size();
    }
    if (stack.height < stack.capacity) open_.open(index, stack.score);
  }
  Tally lifted = std::exchange(anywhere_, {});
  lifted[port_] = 0;
  add_to_tally(std::span(taken_off_).first(removed), port_ + 1, instance_->ports(), lifted);
  return lifted;
}

void ShipState::refile(int index, int destination) {
  Stack& stack = stacks_[index];
  if (stack.height == stack.capacity) {
    open_.close(index, stack.score);
  } else {
    open_.rescore(index, stack.score, destination);
  }
  stack.score = std::min(stack.score, destination);
}

void ShipState::place_anywhere(const Tally& cargo) {
  anywhere_ = cargo;
  for (int destination = port_ + 2; destination < instance_->ports(); ++destination) {
    certain_lifts_ += cargo[destination];
  }
}

std::span<const Cell> ShipState::cut_down(int index) {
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
  stack.height = kept;
  stack.score = nearest;

  // Blockers were charged when they were placed. The rest come off for the height limit alone.
  for (int level = kept; level < lowest_due; ++level) {
    const auto destination = static_cast<int>(cells[level]);
    certain_lifts_ += destination <= nearest ? 1 : 0;
    nearest = std::min(nearest, destination);
  }
  return {cells + kept, cells + height};
}

}  // namespace restow::detail
