#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "paper/optimize/layout/queues.hpp"
#include "paper/optimize/stowage/stowage.hpp"
#include "shared/search/port_set.hpp"

namespace restow {

/// What each ship stack has yet to be given in one port, bottom first.
///
/// Stacks are queued by the destination they need next. Those that go on to need another one are
/// *mixed*, and queued apart: serving them first opens up further destinations sooner.
class ShipNeeds {
 public:
  void reset(const Stowage& stowage, int port, std::span<const std::uint8_t> kept);

  [[nodiscard]] int stacks() const { return static_cast<int>(stacks_.size()); }
  [[nodiscard]] std::span<const Port> pending(int stack) const {
    return std::span(wanted_).subspan(stacks_[stack].next,
                                      stacks_[stack].end - stacks_[stack].next);
  }
  /// How many containers the stack takes before it needs another destination.
  [[nodiscard]] int run(int stack) const { return stacks_[stack].run_end - stacks_[stack].next; }

  [[nodiscard]] int count(int destination) const { return counts_[destination]; }
  [[nodiscard]] PortSet next_needed() const { return mixed_needs_ | plain_needs_; }
  /// What the mixed stacks need next.
  [[nodiscard]] PortSet urgent() const { return mixed_needs_; }
  [[nodiscard]] const Queues& queues() const { return queues_; }
  static int mixed_queue(int destination) { return 2 * destination; }
  static int plain_queue(int destination) { return 2 * destination + 1; }

  /// Gives the stack its next container, and returns that one's destination.
  int serve(int stack) {
    const int destination = wanted_[stacks_[stack].next];
    --counts_[destination];
    if (++stacks_[stack].next == stacks_[stack].run_end) {
      unlist(stack, destination);
      list(stack);
    }
    return destination;
  }

  /// Changes the stowage: the need at `depth` in the stack comes first.
  void bring_forward(int stack, int depth) {
    const auto next = wanted_.begin() + stacks_[stack].next;
    unlist(stack, *next);
    std::rotate(next, next + depth, next + depth + 1);
    list(stack);
  }

 private:
  struct Stack {  // positions in wanted_
    int next = 0;
    int run_end = 0;
    int end = 0;
  };

  void list(int index) {
    Stack& stack = stacks_[index];
    if (stack.next == stack.end) return;
    const int destination = wanted_[stack.next];
    stack.run_end = stack.next + 1;
    while (stack.run_end < stack.end && wanted_[stack.run_end] == destination) ++stack.run_end;
    const bool mixed = stack.run_end < stack.end;
    queues_.push_back(mixed ? mixed_queue(destination) : plain_queue(destination), index);
    (mixed ? mixed_needs_ : plain_needs_) |= only(destination);
  }

  void unlist(int stack, int destination) {
    const int queue = queues_.queue_of(stack);
    queues_.remove(stack);
    if (queues_.front(queue) != Queues::none) return;
    (queue == mixed_queue(destination) ? mixed_needs_ : plain_needs_) &= ~only(destination);
  }

  std::vector<Port> wanted_;
  std::vector<Stack> stacks_;
  std::array<int, limits::ports> counts_{};
  PortSet mixed_needs_ = 0;
  PortSet plain_needs_ = 0;
  Queues queues_;
};

}  // namespace restow
