#pragma once

// Not part of the public interface.

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <span>
#include <utility>

#include "restow/detail/ship_state.hpp"
#include "restow/detail/yard_order.hpp"
#include "restow/rule.hpp"
#include "restow/rules/hr2.hpp"

namespace restow::detail {

[[noreturn]] void reject_choice(int stack, int port);

struct Placement {
  int stack;
  int count;
  bool drawn;  // the rule used the random stream
};

/// One voyage under one rule. A pass can be copied, and resumed if it paused before its first draw.
///
/// A *watcher* looks on. arrived(ship, lifted) follows each unloading, where `false` ends the pass
/// for good, and allow(ship, placement) comes between each choice and its placement, where `false`
/// pauses it. A watcher with a cutoff() asks only whether the cost stays below that, and need not
/// be shown each placement.
///
/// Unless the watcher has `wants_moves`, choices that cannot change the cost are not made: those
/// for temporary room, and those in the last yard's port, where everything is bound for the same
/// place. Each port has its own random stream, so that skipping them leaves the later draws as they
/// were.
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
      if (!watcher.arrived(ship_, quay_)) return false;
      ship_.open_stacks();
      opening_ = order_->in(ship_.port()).opening;
      yard_ = std::span(order_->in(ship_.port()).destinations).subspan(opening_);
    }
  }

  /// The cost of a completed pass, and a lower bound on it before then.
  [[nodiscard]] std::int64_t cost() const { return ship_.certain_lifts(); }

 private:
  template <class Watcher>
  [[nodiscard]] bool choices_matter() const {
    return Watcher::wants_moves || !ship_.only_temporary_room();
  }

  /// These three return false for a pause.
  template <class Rule, class Watcher>
  bool stow_all(const Rule& rule, Random random, Watcher& watcher) {
    const int ports = ship_.instance().ports();
    for (int destination = ports - 1; destination > ship_.port(); --destination) {
      if (!stow_alike(destination, quay_[destination], rule, random, watcher)) return false;
    }
    if (!stow_alike(ports - 1, opening_, rule, random, watcher) ||
        !stow_yard(rule, random, watcher))
      return false;
    quay_[ports - 1] += std::exchange(opening_, 0);
    add_to_tally(yard_, ship_.port() + 1, ports, quay_);
    ship_.place_anywhere(quay_);
    return true;
  }

  template <class Rule, class Watcher>
  bool stow_alike(int destination, int& waiting, const Rule& rule, Random& random,
                  Watcher& watcher) {
    while (waiting > 0 && choices_matter<Watcher>()) {
      Placement placement = choose(rule, destination, random);
      if (FillsStacks<Rule> && !placement.drawn)
        placement.count = std::min(waiting, ShipView(ship_).room(placement.stack));
      if (!watcher.allow(ship_, placement)) return false;
      // A single container, the usual case, is stored without a call of memset.
      const bool changed = placement.count == 1
                               ? ship_.place(placement.stack, destination, 1)
                               : ship_.place(placement.stack, destination, placement.count);
      if (changed) ship_.refile(placement.stack, destination, placement.count);
      waiting -= placement.count;
    }
    return true;
  }

  template <class Rule, class Watcher>
  [[gnu::noinline]] bool stow_yard(const Rule& rule, Random random, Watcher& watcher) {
    if constexpr (std::same_as<Rule, Hr2Rule> && requires { watcher.cutoff(); }) {
      yard_ = ship_.place_as_hr2(yard_, random, watcher.cutoff());
      return ship_.certain_lifts() < watcher.cutoff();
    }

    const Port* next = yard_.data();
    const Port* const end = next + yard_.size();
    while (next != end && choices_matter<Watcher>()) {
      do {  // until the open stacks change
        const int destination = *next;
        const Placement placement = choose(rule, destination, random);
        if (!watcher.allow(ship_, placement)) [[unlikely]] {
          yard_ = {next, end};
          return false;
        }
        ++next;
        if (ship_.place(placement.stack, destination, 1)) [[unlikely]] {
          ship_.refile(placement.stack, destination, 1);
          break;
        }
      } while (next != end);
    }
    yard_ = {next, end};
    return true;
  }

  template <class Rule>
  [[gnu::always_inline]] Placement choose(const Rule& rule, int destination, Random& random) const {
    const ShipView view(ship_);
    const Random before = random;
    const int stack = rule.choose(view, destination, random);
    if (!ship_.has_stack(stack) || view.room(stack) == 0) [[unlikely]]
      reject_choice(stack, ship_.port());
    return {stack, 1, random != before};
  }

  const YardOrder* order_;
  ShipState ship_;
  Tally quay_{};     // still to be reloaded
  int opening_ = 0;  // still to be loaded: those for the last port that the yard gives first,
  std::span<const Port> yard_;  // and the rest
};

/// The watcher that only lets a pass run.
struct Unwatched {
  static constexpr bool wants_moves = false;
  static bool arrived(const ShipState& /*ship*/, const Tally& /*lifted*/) { return true; }
  static bool allow(const ShipState& /*ship*/, Placement /*placement*/) { return true; }
};

}  // namespace restow::detail
