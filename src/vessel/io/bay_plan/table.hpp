#pragma once

// A bay plan as CSV: the columns of a load list, with positions in the ship.

#include <string_view>

#include "restow/io.hpp"
#include "shared/text/text_writer.hpp"
#include "vessel/io/bay_plan/bay_plan.hpp"

namespace restow::vessel {

[[nodiscard]] BayPlan parse_bay_table(std::string_view text, const ReadOptions& options);

void write_bay_table(const BayPlan& plan, TextWriter& out);

}  // namespace restow::vessel
