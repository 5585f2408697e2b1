#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "shared/model/manifest.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

[[nodiscard]] bool looks_like_plan_json(std::string_view text);
[[nodiscard]] Plan parse_plan_json(const Manifest& manifest, std::string_view text);
void write_plan_json(const Manifest& manifest, const Plan& plan, TextWriter& out);

}  // namespace restow
