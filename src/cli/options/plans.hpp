// What the commands share in reading plans.

#pragma once

#include <optional>
#include <string>

#include "any/input.hpp"
#include "restow/check.hpp"
#include "restow/control.hpp"

namespace restow::cli {

struct CheckedPlan {
  Plan plan;
  /// Its message also says if the plan was made with other overrides.
  std::optional<Violation> violation;
};
[[nodiscard]] CheckedPlan open_plan(const Input& input, const std::string& path);
/// Reads a plan that is to be built on. Throws InputError if it is illegal.
[[nodiscard]] Plan open_legal_plan(const Input& input, const std::string& path);

/// For the paper's ship: as open_legal_plan(), but if the cargo has changed since, brings the plan
/// up to date and says so.
[[nodiscard]] Plan open_initial_plan(const Input& input, const std::string& path);
/// For a vessel: a plan from before the voyage changed.
[[nodiscard]] CheckedPlan open_earlier_plan(const Input& input, const std::string& path);
void warn_of_changed_cargo(const Input& input, const Plan& earlier, const std::string& path);

}  // namespace restow::cli
