#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "restow/control.hpp"
#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

/// docs/methods.md describes each.
enum class Method : std::uint8_t { hr1, hr2 };

[[nodiscard]] std::string_view to_string(Method method);

struct SolveOptions {
  Method method = Method::hr1;
  Control control{};
  int runs = 10'000;  ///< HR2's.
  /// What the caller will spend on each move of the plan, to write it, say. The search ends early
  /// enough to leave that time within the limit.
  Seconds time_per_move{};
};

struct Result {
  Plan plan{};
  Relocations relocations{};
  std::int64_t hr1_relocations = 0;
  std::optional<std::int64_t> lower_bound{};  ///< Absent if the method computes none.
  StopReason stopped_by = StopReason::finished;
  std::int64_t work_done = 0;  ///< Runs or iterations.

  [[nodiscard]] bool optimal() const { return lower_bound == relocations.total(); }
};

/// Plans the voyage. The plan has passed check(). However early the search is stopped, one HR1 pass
/// is made. Several calls may run at once. Throws InputError if an option is out of range.
[[nodiscard]] Result solve(const Instance& instance, const SolveOptions& options = {});

}  // namespace restow
