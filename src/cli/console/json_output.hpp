// What --json prints: one object on one line. Its keys are a promise; see docs/command-line.md.

#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "any/input.hpp"
#include "restow/bound.hpp"
#include "restow/check.hpp"
#include "restow/solve.hpp"
#include "restow/vessel/check.hpp"

namespace restow::cli {

[[nodiscard]] std::string result_json(const Input& input, const Result& result);
/// `outcome` is that of a legal plan for a vessel.
[[nodiscard]] std::string verdict_json(const Input& input, const Plan& plan,
                                       const std::optional<Violation>& violation,
                                       const std::optional<vessel::Outcome>& outcome,
                                       std::optional<std::int64_t> changed_slots);
[[nodiscard]] std::string bound_json(const Input& input, const Bound& bound);
/// `nonzeros` is only known if `constraints` is.
[[nodiscard]] std::string sizes_json(double variables, std::optional<std::int64_t> constraints,
                                     std::int64_t nonzeros);

}  // namespace restow::cli
