#pragma once

// What the summary of a plan adds for a real vessel.

#include <string>

#include "restow/vessel/check.hpp"

namespace restow::cli {

/// Lines on the kinds of lift, on what is left ashore and why, on seaworthiness and balance, and on
/// the terminals' work.
[[nodiscard]] std::string outcome_lines(const vessel::Instance& instance,
                                        const vessel::Outcome& outcome);

/// Each leg's centre of gravity and stability, and why any is not seaworthy, after an empty line;
/// empty if there is nothing to say.
[[nodiscard]] std::string leg_tables(const vessel::Instance& instance,
                                     const vessel::Outcome& outcome);

/// A line on what no plan can carry; empty if there may be room for all.
[[nodiscard]] std::string overbooked_line(const vessel::Instance& instance);

}  // namespace restow::cli
