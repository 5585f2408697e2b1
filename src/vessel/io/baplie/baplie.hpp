#pragma once

#include <chrono>
#include <string_view>

#include "restow/io.hpp"
#include "shared/text/text_writer.hpp"
#include "vessel/io/bay_plan/bay_plan.hpp"

namespace restow::vessel {

/// Versions 1.5 and 2.x.
[[nodiscard]] BayPlan parse_baplie(std::string_view text, const ReadOptions& options);

/// Version 2.2, one segment a line.
void write_baplie(const BayPlan& plan, std::chrono::system_clock::time_point now, TextWriter& out);

}  // namespace restow::vessel
