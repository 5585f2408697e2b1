#include "restow/detail/ship_state.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace restow::detail {

ShipState::ShipState(const Instance& instance)
    : instance_(&instance),
      ports_(instance.ports()),
      stride_(instance.ship().tiers),
      cells_(stride_ * instance.ship().stacks),
      stacks_(instance.ship().stacks),
      falls_(ports_ * stacks_.size()),
      placed_(ports_ + 1),
      open_(instance.ship().stacks, instance.ports() + 1) {
  for (int index = 0; index < std::ssize(stacks_); ++index)
    stacks_[index] = {first_cell(index), first_cell(index + 1), instance.ports()};
  const Cargo& onboard = instance.onboard();
  auto next = onboard.destinations.begin();
  for (int index = 0; index < std::ssize(onboard.stack_sizes); ++index) {
    for (int level = 0; level < onboard.stack_sizes[index]; ++level, ++next) {
      place(index, *next, 1);
      lower_score(index, *next, 1);
    }
  }
}

Tally ShipState::arrive() {
  const int port = ++port_;
  Tally lifted = std::exchange(anywhere_, {});
  lifted[port] = 0;
  for (int destination = port + 1; destination < instance_->ports(); ++destination)
    lifted[destination] += placed_[port][destination];

  for (int index = 0; index < std::ssize(stacks_); ++index) {
    Stack& stack = stacks_[index];
    stack.end = first_cell(index) + instance_->capacity(index, port);
    if (stack.score == port) {
      const Fall lowest_due = fall(index, port);
      stack.top = first_cell(index) + lowest_due.level;
      stack.score = lowest_due.former_score;
    }
    while (stack.top > stack.end) lift_top(index, lifted);
  }
  return lifted;
}

// Scores only fall while a port is worked, so cargo for a port or beyond blocks nothing only in the
// room that has at least that score now.
int ShipState::certain_to_block(const Tally& waiting) const {
  std::array<int, limits::ports + 1> room_by_score{};
  for (const Stack& stack : stacks_)
    room_by_score[stack.score] += static_cast<int>(stack.end - stack.top);
  int shortfall = -room_by_score[ports_];
  int most = 0;
  for (int port = instance_->legs(); port > port_; --port) {
    shortfall += waiting[port] - room_by_score[port];
    most = std::max(most, shortfall);
  }
  return most;
}

void ShipState::open_stacks() {
  open_.clear();
  for (int index = 0; index < std::ssize(stacks_); ++index) {
    if (room(index) > 0) open_.open(index, score(index));
  }
}

/// For the height limit alone.
void ShipState::lift_top(int index, Tally& lifted) {
  Stack& stack = stacks_[index];
  const int top = static_cast<int>(cells_[--stack.top]);
  ++lifted[top];
  if (top > stack.score) {  // charged already, but it will not come off in that port
    --placed_[stack.score][top];
    return;
  }
  ++certain_lifts_;
  if (fall(index, top).level == height(index)) stack.score = fall(index, top).former_score;
}

void ShipState::lower_score(int index, int destination, int count) {
  Stack& stack = stacks_[index];
  if (destination >= stack.score) return;
  fall(index, destination) = {static_cast<std::uint8_t>(height(index) - count),
                              static_cast<std::uint8_t>(stack.score)};
  stack.score = destination;
}

void ShipState::refile(int index, int destination, int count) {
  const Stack& stack = stacks_[index];
  if (stack.top == stack.end) {
    open_.close(index, stack.score);
  } else {
    open_.rescore(index, stack.score, destination);
  }
  lower_score(index, destination, count);
}

void ShipState::place_anywhere(const Tally& cargo) {
  anywhere_ = cargo;
  for (int destination = port_ + 2; destination < instance_->ports(); ++destination) {
    certain_lifts_ += cargo[destination];
  }
}

}  // namespace restow::detail
