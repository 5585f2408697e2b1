#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "paper/milp/linear/linear_model.hpp"

namespace restow::milp {

struct CbcOutcome {
  std::optional<Values> improved{};      // a solution that costs less than the start
  std::int64_t bound = 0;                // on this model's objective
  std::optional<std::string> failure{};  // as in "ran out of memory"
};

/// Runs CBC until it finds a solution that costs less than `to_beat`, proves that there is none, or
/// `give_up` says so. `start`, if given, is a solution that costs `to_beat`.
///
/// CBC runs in a child process. It keeps global state, prints on its own, and has phases that heed
/// no clock; a process can be silenced and ended at any moment. With `log`, its messages go to
/// standard error.
[[nodiscard]] CbcOutcome run_cbc(const LinearModel& model, std::int64_t to_beat,
                                 const Values* start, bool log,
                                 const std::function<bool()>& give_up);

}  // namespace restow::milp
