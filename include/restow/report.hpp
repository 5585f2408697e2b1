#pragma once

// A plan as one HTML page that works offline; docs/command-line.md describes it.

#include <filesystem>
#include <string>

#include "restow/control.hpp"
#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

/// The lower bound is only for show there, and a voyage of the usual size needs a fraction of this.
inline constexpr Seconds default_time_for_report{5};

/// `control` is for the lower bound. Throws InputError if the plan is illegal.
[[nodiscard]] std::string format_report(const Instance& instance, const Plan& plan,
                                        const Control& control = {});
void write_report(const Instance& instance, const Plan& plan, const std::filesystem::path& path,
                  const Control& control = {});

}  // namespace restow
