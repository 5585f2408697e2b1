#pragma once

// The engine behind HR1 and HR2 on vessels, which also runs a rule of your own.
// docs/vessel-methods.md defines it.

#include <functional>
#include <span>

#include "restow/construct.hpp"
#include "restow/random.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

inline constexpr int no_stack = -1;

/// What one stack holds. The spans last for one call of the rule.
struct StackContents {
  /// From the bottom up. A 40 ft is in both.
  std::span<const Container> fore{};
  std::span<const Container> aft{};
  Kilograms weight = 0;
  Millimetres height = 0;  ///< Of the taller half.
};

/// The ship as a rule sees it, with one container to be stowed.
class ShipView {
 public:
  ShipView() = default;
  virtual ~ShipView() = default;
  ShipView(const ShipView&) = delete;
  ShipView& operator=(const ShipView&) = delete;

  [[nodiscard]] virtual const Instance& instance() const = 0;
  /// The first port in which the stack must be disturbed: the nearest destination in it or under
  /// its covers, or the number of ports if there is none.
  [[nodiscard]] virtual int score(int stack) const = 0;
  /// Whether the stack is on offer, and the container may go on it.
  [[nodiscard]] virtual bool fits(int stack) const = 0;
  /// The first stack with that score that fits, or `no_stack`. Stacks with plugs come last.
  [[nodiscard]] virtual int first_fit(int score) const = 0;
  /// The first stack that fits from a random one on, or `no_stack`.
  [[nodiscard]] virtual int random_fit(Random& random) const = 0;
  /// Of any stack, on offer or not. A view of your own throws std::logic_error unless it overrides
  /// this.
  [[nodiscard]] virtual StackContents contents(int stack) const;
};

/// Names a stack that fits, or `no_stack` to let the container wait. Where that would strand cargo,
/// the engine overrules it.
using Rule = std::function<int(const ShipView& ship, const Box& box, Random& random)>;

/// The tightest stack where the container blocks nothing; else the one where its lift comes latest.
[[nodiscard]] int hr1_rule(const ShipView& ship, const Box& box, Random& random);
/// As HR1, but a random stack where it must block.
[[nodiscard]] int hr2_rule(const ShipView& ship, const Box& box, Random& random);

/// The plan of one pass. Throws std::logic_error if the rule picks a stack that does not fit.
[[nodiscard]] Plan single_pass(const Instance& instance, const Rule& rule,
                               const Random& random = Random(0));

/// As restow::multi_start(). Each thread has its own copy of the rule.
[[nodiscard]] MultiStartResult multi_start(const Instance& instance, const Rule& rule, int runs,
                                           const Control& control = {});

}  // namespace restow::vessel
