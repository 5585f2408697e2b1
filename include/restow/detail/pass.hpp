#pragma once

// Not part of the public interface.

#include <algorithm>
#include <cstdint>
#include <span>

#include "restow/detail/ship_state.hpp"
#include "restow/detail/yard_order.hpp"
#include "restow/rule.hpp"

namespace restow::detail {

[[noreturn]] void reject_choice(int stack, int port);

struct Placement {
  int stack;
  int count;
  bool drawn;  // the rule used the random stream
};

/// One voyage under one rule. A pass can be copied, and resumed if it paused before its first draw.
///
/// A *watcher* looks on: arrived(ship) follows each unloading, and allow(ship, placement) comes
/// between each choice and its placement, where `false` pauses the pass. Unless the watcher has
/// `wants_moves`, choices that cannot change the cost are not made: those for temporary room, and
/// those in the last yard's port, where everything is bound for the same place. Each port has its
/// own random stream, so that skipping them leaves the later draws as they were.
class Pass {
 public:
  Pass(const Instance& instance, const YardOrder& order) : order_(&order), ship_(instance) {}

  /// Returns whether the voyage was completed.
  template <StowageRule Rule, class Watcher>
  bool run(const Rule& rule, const Random& random, Watcher& watcher) {
    const int last_yard = ship_.instance().legs() - 1;
    while (true) {
      if (ship_.port() == last_yard && !Watcher::wants_moves) return true;
      if (ship_.port() >= 0 && !stow_all(rule, random.fork(ship_.port()), watcher)) return false;
      if (ship_.port() == last_yard) return true;
      quay_ = ship_.arrive();
      yard_ = order_->destinations(ship_.port());
      watcher.arrived(ship_);
    }
  }

  /// The cost of a completed pass, and a lower bound on it before then.
  [[nodiscard]] std::int64_t cost() const { return ship_.certain_lifts(); }

 private:
  template <class Rule, class Watcher>
  bool stow_all(const Rule& rule, Random random, Watcher& watcher) {
    const ShipView view(ship_);
    const int ports = ship_.instance().ports();
    const auto stacks = static_cast<unsigned>(ship_.instance().ship().stacks);
    const auto matters = [&] { return Watcher::wants_moves || !ship_.only_temporary_room(); };
    // Stows up to `waiting` containers on one stack. Returns how many; none means a pause.
    const auto stow = [&](int destination, int waiting) __attribute__((always_inline)) {
      const Random before = random;
      const int stack = rule.choose(view, destination, random);
      if (static_cast<unsigned>(stack) >= stacks || view.room(stack) <= 0) [[unlikely]] {
        reject_choice(stack, ship_.port());
      }
      const bool drawn = random != before;
      const int count =
          FillsStacks<Rule> && waiting > 1 && !drawn ? std::min(waiting, view.room(stack)) : 1;
      if (!watcher.allow(ship_, Placement{stack, count, drawn})) [[unlikely]]
        return 0;
      ship_.place(stack, destination, count);
      return count;
    };

    for (int destination = ports - 1; destination > ship_.port(); --destination) {
      while (quay_[destination] > 0 && matters()) {
        const int stowed = stow(destination, quay_[destination]);
        if (stowed == 0) return false;
        quay_[destination] -= stowed;
      }
    }
    std::span<const Port> yard = yard_;
    for (; !yard.empty() && matters(); yard = yard.subspan(1)) {
      if (stow(yard.front(), 1) > 0) continue;
      yard_ = yard;
      return false;
    }
    add_to_tally(yard, ship_.port() + 1, ports, quay_);
    ship_.place_anywhere(quay_);
    return true;
  }

  const YardOrder* order_;
  ShipState ship_;
  Tally quay_{};                // still to be reloaded
  std::span<const Port> yard_;  // still to be loaded
};

/// The watcher that only lets a pass run.
struct Unwatched {
  static constexpr bool wants_moves = false;
  static void arrived(const ShipState& /*ship*/) {}
  static bool allow(const ShipState& /*ship*/, Placement /*placement*/) { return true; }
};

}  // namespace restow::detail
