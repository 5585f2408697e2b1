#pragma once

// Pieces of the commands' results.

#include <string>
#include <string_view>

#include "any/input.hpp"
#include "restow/control.hpp"
#include "restow/plan.hpp"

namespace restow::cli {

/// A line of a summary: a label, and a value in the column beside it.
[[nodiscard]] std::string summary_line(std::string_view label, std::string_view value);

/// "small: 8 containers, 4 ports, ship of 2 stacks x 3 tiers".
[[nodiscard]] std::string instance_text(const Input& input);
/// That as a summary's first line and, for a load list, lines on how it was read.
[[nodiscard]] std::string instance_lines(const Input& input);

/// "12 (10 on the ship, 2 in yards)".
[[nodiscard]] std::string relocations_text(Relocations relocations);

/// A line on the lifts that repairs to a stowage added; empty if there are none.
[[nodiscard]] std::string repairs_line(std::int64_t lifts);

/// "3.2 ms", "1.25 s".
[[nodiscard]] std::string duration_text(Seconds time);

/// A table of each port's work under a legal plan.
[[nodiscard]] std::string port_table(const Input& input, const Plan& plan);

}  // namespace restow::cli
