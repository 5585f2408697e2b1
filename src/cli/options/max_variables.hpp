#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "cli/usage/arguments.hpp"
#include "restow/solve.hpp"

namespace restow::cli {

[[nodiscard]] inline Option max_variables_option() {
  return {"max-variables", "N", "Refuse an exact model with more variables (default 5000000)."};
}

[[nodiscard]] inline std::int64_t most_variables(const Arguments& arguments) {
  const std::uint64_t most =
      arguments.large_count("max-variables").value_or(SolveOptions{}.max_variables);
  return static_cast<std::int64_t>(
      std::min<std::uint64_t>(most, std::numeric_limits<std::int32_t>::max()));
}

}  // namespace restow::cli
