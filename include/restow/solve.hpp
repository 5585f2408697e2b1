#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "restow/control.hpp"
#include "restow/instance.hpp"
#include "restow/limits.hpp"
#include "restow/plan.hpp"

namespace restow::vessel {
struct Outcome;
}  // namespace restow::vessel

namespace restow {

/// docs/command-line.md describes each.
enum class Method : std::uint8_t { automatic, hr1, hr2, hierarchical, milp };

[[nodiscard]] std::string_view to_string(Method method);

struct SolveOptions {
  Method method = Method::automatic;
  Control control{};
  int runs = 10'000;  ///< HR2's.
  /// A work budget for the optimiser. Unless the clock or a stop request cuts in, the result is
  /// then the same on any number of threads.
  std::optional<std::int64_t> iterations{};
  /// A legal plan to start from; the result is never worse. Only `automatic` and `milp` use it.
  std::optional<Plan> initial{};
  /// `milp` refuses a larger model.
  std::int64_t max_variables = limits::default_variables;
  /// Whether `milp` lets CBC write its log to standard error.
  bool solver_log = false;
  /// What the caller will spend on each move of the plan, to write it, say. The search ends early
  /// enough to leave that time within the limit.
  Seconds time_per_move{};

  /// For a vessel: a plan from before the voyage changed, which need not be legal. `automatic`
  /// mends it, and keeps its slots where it can. Absent: `initial`.
  std::optional<Plan> earlier{};
  /// What each container that it must put into another slot counts for, in relocations.
  double change_cost = 0.1;
};

/// The time limit that solve() keeps to: the one given; otherwise 60 s for `milp`, and 10 s for
/// `automatic` and `hierarchical` unless they have `iterations`.
[[nodiscard]] std::optional<Seconds> time_limit_of(const SolveOptions& options);

struct Result {
  Plan plan{};
  Relocations relocations{};
  std::int64_t hr1_relocations = 0;
  std::optional<std::int64_t> lower_bound{};  ///< Absent if the method computes none.
  /// `hierarchical`: the lifts that were added because a yard could not deliver the stowage.
  std::int64_t repair_lifts = 0;
  StopReason stopped_by = StopReason::finished;
  std::int64_t work_done = 0;  ///< Runs or iterations.
  /// What went wrong without costing the plan, such as the death of CBC's process.
  std::vector<std::string> warnings{};

  /// For a vessel: the containers that the plan does not deliver, and the legs on which it misses a
  /// window.
  std::int64_t left_ashore = 0;
  std::vector<int> unbalanced_legs{};
  std::int64_t hr1_left_ashore = 0;

  /// The members of SolveOptions that were set, but mean nothing to the method: "runs", say.
  std::vector<std::string> ignored_options{};

  /// For a vessel: those of `left_ashore` that were lifted in a port that is not theirs.
  std::int64_t stranded = 0;
  /// And the legs that pass a limit of stability, or have dangerous goods too close.
  std::vector<int> unseaworthy_legs{};
  /// And, with an earlier or initial plan, the containers that are now put aboard elsewhere.
  std::optional<std::int64_t> changed_slots{};
  /// And all that vessel::assess() says of the plan, but for the reasons why cargo is ashore.
  std::shared_ptr<const vessel::Outcome> outcome{};

  /// Whether all cargo is delivered, on legs that are seaworthy and balanced.
  [[nodiscard]] bool complete() const {
    return left_ashore == 0 && unbalanced_legs.empty() && unseaworthy_legs.empty();
  }
  [[nodiscard]] bool optimal() const { return lower_bound == relocations.total() && complete(); }
};

/// Plans the voyage. The plan has passed check(). However early the search is stopped, one HR1 pass
/// is made. Several calls may run at once. Throws InputError if an option is out of range or the
/// initial plan is illegal.
[[nodiscard]] Result solve(const Instance& instance, const SolveOptions& options = {});

}  // namespace restow
