#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "text/text_writer.hpp"

namespace restow {

[[nodiscard]] bool looks_like_plan_csv(std::string_view text);
[[nodiscard]] Plan parse_plan_csv(const Instance& instance, std::string_view text);
/// With `name_ports`, and if the ports have names, two more columns give them.
void write_plan_csv(const Instance& instance, const Plan& plan, TextWriter& out,
                    bool name_ports = false);

}  // namespace restow
