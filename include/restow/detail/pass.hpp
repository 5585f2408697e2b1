#pragma once

// Not part of the public interface.

#include <cstdint>
#include <vector>

#include "restow/detail/ship_state.hpp"
#include "restow/detail/yard_order.hpp"
#include "restow/plan.hpp"
#include "restow/rule.hpp"

namespace restow::detail {

[[noreturn]] void reject_choice(int stack, int port);

/// One voyage under one rule. A pass can be paused, copied and resumed.
///
/// A *watcher* looks on: arrived(ship) follows each unloading, and allow(ship, stack) comes between
/// each choice and its placement, where `false` pauses the pass. Unless the watcher has
/// `wants_moves`, the last yard is not loaded: all of it is bound for the last port, so it cannot
/// change the cost.
class Pass {
 public:
  Pass(const Instance& instance, const YardOrder& order) : order_(&order), ship_(instance) {}

  /// Returns whether the voyage was completed.
  template <StowageRule Rule, class Watcher>
  bool run(const Rule& rule, Random& random, Watcher& watcher) {
    const int last_yard = ship_.instance().legs() - 1;
    while (true) {
      if (ship_.port() == last_yard && !Watcher::wants_moves) return true;
      if (!stow_queue(rule, random, watcher)) return false;
      if (ship_.port() == last_yard) return true;
      ship_.arrive(queue_);
      watcher.arrived(ship_);
      const std::span<const Port> yard = order_->destinations(ship_.port());
      queue_.insert(queue_.end(), yard.begin(), yard.end());
      stowed_ = 0;
    }
  }

  /// The cost of a completed pass, and a lower bound on it before then.
  [[nodiscard]] std::int64_t cost() const { return ship_.certain_lifts(); }

 private:
  template <class Rule, class Watcher>
  bool stow_queue(const Rule& rule, Random& random, Watcher& watcher) {
    const ShipView view(ship_);
    const auto stacks = static_cast<unsigned>(ship_.instance().ship().stacks);
    const std::span<const Port> queue = queue_;
    for (std::size_t next = stowed_; next < queue.size(); ++next) {
      const int destination = queue[next];
      const int stack = rule.choose(view, destination, random);
      if (static_cast<unsigned>(stack) >= stacks || view.room(stack) == 0) [[unlikely]] {
        reject_choice(stack, ship_.port());
      }
      if (!watcher.allow(ship_, stack)) [[unlikely]] {
        stowed_ = next;
        return false;
      }
      ship_.place(stack, destination);
    }
    return true;
  }

  const YardOrder* order_;
  ShipState ship_;
  std::vector<Port> queue_;  // this port's reloads, then its yard
  std::size_t stowed_ = 0;   // how much of the queue was aboard at the last pause
};

/// The watcher that only lets a pass run.
struct Unwatched {
  static constexpr bool wants_moves = false;
  static void arrived(const ShipState& /*ship*/) {}
  static bool allow(const ShipState& /*ship*/, int /*stack*/) { return true; }
};

/// The watcher that notes a pass's decisions and turns them into a plan.
class Recorder {
 public:
  static constexpr bool wants_moves = true;

  void arrived(const ShipState& ship);
  bool allow(const ShipState& /*ship*/, int stack) {
    choices_.back().push_back(stack);
    return true;
  }

  [[nodiscard]] Plan plan(const Instance& instance) const;

 private:
  std::vector<std::vector<std::uint8_t>> kept_;  // by port and stack: the height after unloading
  std::vector<std::vector<int>> choices_;        // by port: the stack of each reload and load
};

}  // namespace restow::detail
