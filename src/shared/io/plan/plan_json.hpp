#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "shared/model/manifest.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

[[nodiscard]] bool looks_like_plan_json(std::string_view text);
/// Sets `port_names`, if it is given, to the plan's own; those that it lacks are empty.
[[nodiscard]] Plan parse_plan_json(const Manifest& manifest, std::string_view text,
                                   std::vector<std::string>* port_names = nullptr);
void write_plan_json(const Manifest& manifest, const Plan& plan, TextWriter& out);

}  // namespace restow
