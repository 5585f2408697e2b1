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

/// As open_legal_plan(), but if the cargo has changed since, brings the plan up to date and says
/// so.
[[nodiscard]] Plan open_initial_plan(const Input& input, const std::string& path,
                                     const Control& control);

}  // namespace restow::cli
