#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "shared/io/load_list/reading.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

[[nodiscard]] bool looks_like_plan_csv(std::string_view text);
[[nodiscard]] Plan parse_plan_csv(const Instance& instance, std::string_view text);
/// With `list`, further columns give that load list's names for the ports and yard stacks.
void write_plan_csv(const Instance& instance, const Plan& plan, TextWriter& out,
                    const ListReading* list = nullptr);

}  // namespace restow
