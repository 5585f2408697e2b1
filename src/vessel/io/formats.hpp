#pragma once

// The functions behind restow/vessel/io.hpp, for callers that hold text or an open file.

#include "restow/vessel/io.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/files/output_file.hpp"
#include "vessel/io/assemble.hpp"

namespace restow::vessel {

inline constexpr std::string_view needs_vessel =
    "this is cargo for a real vessel; name the vessel's file with --vessel";

/// From the decoded text of a single file, whose vessel `vessel` is to replace.
[[nodiscard]] Voyage parse_voyage(std::string_view text, const Vessel* vessel,
                                  const ReadOptions& options);

[[nodiscard]] Source read_source(const std::filesystem::path& path, const ReadOptions& options);
/// A workbook gives a list for each sheet that `options` names.
void add_cargo(SourceTexts& texts, const InputFile& file, const ReadOptions& options);
[[nodiscard]] std::vector<InputFile> cargo_files(const Sources& sources);
/// All but the cargo.
[[nodiscard]] SourceTexts read_setting(const Sources& sources, const ReadOptions& options);

void write_instance(const Instance& instance, FileFormat format, TextWriter& out);
/// Commits the file.
std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        OutputFile& file, std::optional<BayPlanFormat> format,
                                        const Envelope& envelope);

}  // namespace restow::vessel
