#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "shared/io/load_list/reading.hpp"
#include "shared/model/manifest.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

/// Whether a plan is refused if it states another destination for a container than the instance.
enum class Destinations : std::uint8_t { checked, unchecked };

[[nodiscard]] bool looks_like_plan_csv(std::string_view text);
[[nodiscard]] Plan parse_plan_csv(const Manifest& manifest, std::string_view text,
                                  Destinations destinations = Destinations::checked);
/// For a plan whose ports may be others than the instance's. Sets `port_names` as parse_plan_json()
/// does.
[[nodiscard]] Plan parse_foreign_plan_csv(const Manifest& manifest, std::string_view text,
                                          std::vector<std::string>& port_names);
/// With `list`, further columns give that load list's names for the ports and yard stacks.
void write_plan_csv(const Manifest& manifest, const Plan& plan, TextWriter& out,
                    const ListReading* list = nullptr);

}  // namespace restow
