#pragma once

#include <optional>
#include <string>

#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

/// A broken rule, and where a plan breaks it.
struct Violation {
  std::optional<int> port{};  ///< Absent if the fault is in the plan as a whole.
  std::optional<int> move{};  ///< Index in the port's moves; absent for a fault on departure.
  std::string container{};    ///< The id of the container concerned, if one is.
  std::string rule{};         ///< What is wrong.
  std::string message{};      ///< All of the above in one line, counting from 1.
};

/// Replays `plan` and returns the first rule it breaks, or nothing if it is legal.
[[nodiscard]] std::optional<Violation> check(const Instance& instance, const Plan& plan);

}  // namespace restow
