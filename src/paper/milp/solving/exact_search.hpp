#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "restow/plan.hpp"
#include "shared/run/supervisor.hpp"

namespace restow::milp {

struct ExactResult {
  Plan plan;
  std::int64_t lower_bound = 0;
  std::optional<std::string> failure{};  // how CBC failed, which ended the search
};

/// Improves on the legal plan `start` with CBC, until it is proven optimal or the supervisor calls
/// a halt. The full model must have passed require_size().
///
/// CBC gets nowhere on the full model of most instances, so two far smaller ones come first: the
/// ship alone, for a bound and stowages to sequence, and the model without yard relocations.
[[nodiscard]] ExactResult exact_search(const Instance& instance, Plan start, bool log,
                                       Supervisor& supervisor);

}  // namespace restow::milp
