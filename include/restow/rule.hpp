#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <optional>

#include "restow/detail/ship_state.hpp"
#include "restow/instance.hpp"
#include "restow/random.hpp"

namespace restow {

namespace detail {
class Pass;
}

/// What a stowage rule sees of the ship while it is being loaded. No query scans the ship,
/// and none checks its indexes. A view lasts for one call of the rule.
///
/// A stack is *open* while it has room under the height limit and its ceiling; one always is.
/// Its *score* is the nearest destination in it, or the number of ports if it is empty.
class ShipView {
 public:
  [[nodiscard]] const Instance& instance() const { return state_.instance(); }
  /// The port that the ship is in.
  [[nodiscard]] int port() const { return state_.port(); }

  [[nodiscard]] int score(int stack) const { return state_.score(stack); }
  /// Containers in the stack.
  [[nodiscard]] int height(int stack) const { return state_.height(stack); }
  /// Containers that the stack can still take in this port.
  [[nodiscard]] int room(int stack) const { return state_.room(stack); }
  /// The destination of the container with `level` others under it.
  [[nodiscard]] int destination(int stack, int level) const {
    return state_.destination(stack, level);
  }

  /// Whether an open stack has a score of at least `least`, which must be below 64.
  [[nodiscard]] bool has_score_from(int least) const {
    return state_.open().scores() >> least != 0;
  }
  /// The smallest such score. There must be one.
  [[nodiscard]] int smallest_score_from(int least) const {
    return least + __builtin_ctzll(state_.open().scores() >> least);
  }
  /// The largest score of an open stack.
  [[nodiscard]] int largest_score() const { return 63 - __builtin_clzll(state_.open().scores()); }

  /// The lowest-numbered open stack with `score`. There must be one.
  [[nodiscard]] int first_open(int score) const { return state_.open().first(score); }
  /// The next open stack with the same score as the open `stack`.
  [[nodiscard]] std::optional<int> next_open(int stack) const {
    const int next = state_.open().next(score(stack), stack);
    return next == detail::OpenStacks::none ? std::nullopt : std::optional(next);
  }
  /// Any open stack, each equally likely.
  [[nodiscard]] int random_open(Random& random) const { return state_.open().draw(random); }

 private:
  friend class detail::Pass;
  explicit ShipView(const detail::ShipState& state) : state_(state) {}

  const detail::ShipState& state_;
};

/// A stowage rule names the open stack on which a container for `destination` goes.
///
/// Its answer may depend on its arguments and on data fixed when it was made, but on nothing that
/// it remembers between calls: the threads of a multi-start share one rule, the runs share their
/// opening, and choices that cannot change the cost may be skipped.
/// A random rule must draw from `random` itself, not from a copy or a fork.
template <class Rule>
concept StowageRule =
    requires(const Rule& rule, const ShipView& ship, int destination, Random& random) {
      { rule.choose(ship, destination, random) } -> std::convertible_to<int>;
    };

/// A rule may declare `static constexpr bool fills_stacks = true;` if, having chosen a stack
/// without drawing, it would choose it again for the same destination until it is full. The engine
/// then reloads whole stacks at a stroke.
template <class Rule>
concept FillsStacks = Rule::fills_stacks;

}  // namespace restow
