#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "paper/bound/branching/window_choice.hpp"
#include "paper/bound/program/pattern_lp.hpp"
#include "shared/search/steps.hpp"

namespace restow {

/// Raises the linear program's bound by dividing the layouts among branches, in each of which the
/// program has fewer fractions. The part with the lowest bound is always divided next.
///
/// Every part's bound is a Lagrangian of its own or of a larger part, so no proof rests on Clp.
class BranchAndPrice {
 public:
  /// Takes over `program`, which must be done and have no branches.
  explicit BranchAndPrice(PatternLp& program);
  BranchAndPrice(const BranchAndPrice&) = delete;
  BranchAndPrice& operator=(const BranchAndPrice&) = delete;

  /// Makes one step of the program, and returns its effort. `to_beat` must never rise.
  double step(std::int64_t to_beat);
  /// Whether it has reached `to_beat`, or a part that it cannot divide.
  [[nodiscard]] bool done() const { return steps_.done(); }
  /// No layout has fewer lifts.
  [[nodiscard]] std::int64_t bound() const { return bound_; }
  /// The solution of the latest part, if that is new.
  [[nodiscard]] std::optional<Guide> take_guide() { return std::exchange(guide_, std::nullopt); }

 private:
  struct Part {
    std::int64_t bound = 0;
    std::int64_t age = 0;  // falls as parts are made
    double value = 0;      // of its program, at least
    std::vector<Branch> branches{};

    /// Among equal bounds the newest goes first, which keeps the master near its last solution.
    bool operator<(const Part& other) const {
      return std::pair(bound, age) > std::pair(other.bound, other.age);
    }
  };

  struct Trials;

  Steps search();
  /// Solves the part's program, and raises its bound and value.
  Steps solve(Part& part);
  Steps divide(Part part);
  void add(Part part);

  PatternLp& program_;
  std::priority_queue<Part> parts_;
  std::int64_t made_ = 0;
  BranchingHistory history_;
  std::int64_t bound_;
  std::int64_t to_beat_ = std::numeric_limits<std::int64_t>::max();
  bool stuck_ = false;
  std::optional<Guide> guide_;
  Steps steps_ = search();
};

}  // namespace restow
