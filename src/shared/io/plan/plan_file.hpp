#pragma once

// Plan files in either format, for either kind of ship.

#include <string>
#include <string_view>

#include "restow/io.hpp"
#include "shared/io/files/output_file.hpp"
#include "shared/io/load_list/reading.hpp"
#include "shared/io/plan/plan_csv.hpp"
#include "shared/model/manifest.hpp"

namespace restow {

/// Whether `start`, the first few lines of a file, are those of a plan.
[[nodiscard]] bool looks_like_plan(std::string_view start);
[[nodiscard]] Plan parse_plan(const Manifest& manifest, std::string bytes,
                              Destinations destinations = Destinations::checked);
[[nodiscard]] Plan read_plan(const Manifest& manifest, const std::filesystem::path& path,
                             Destinations destinations = Destinations::checked);

/// Writes in the format that the file's name asks for, and commits it. `list` is as in
/// write_plan_csv().
void write_plan(const Manifest& manifest, const Plan& plan, OutputFile& file,
                const ListReading* list = nullptr);
[[nodiscard]] std::string format_plan(const Manifest& manifest, const Plan& plan,
                                      FileFormat format);

}  // namespace restow
