#pragma once

// The functions behind restow/vessel/io.hpp, for callers that hold text or an open file.

#include "restow/vessel/io.hpp"
#include "shared/io/files/output_file.hpp"
#include "vessel/io/assemble.hpp"

namespace restow::vessel {

inline constexpr std::string_view needs_vessel =
    "this is cargo for a real vessel; name the vessel's file with --vessel";

/// These take decoded text. The voyage is one that a single file describes, whose vessel `vessel`
/// is to replace.
[[nodiscard]] Voyage parse_voyage(std::string_view text, const Vessel* vessel,
                                  const ReadOptions& options);
[[nodiscard]] Vessel parse_vessel(std::string_view text, const ReadOptions& options);

[[nodiscard]] Source read_source(const std::filesystem::path& path, const ReadOptions& options);
/// A workbook gives a list for each sheet that `options` names.
void add_cargo(SourceTexts& texts, const std::filesystem::path& path, const ReadOptions& options);
[[nodiscard]] SourceTexts read_texts(const Sources& sources, const ReadOptions& options);

/// These commit the file.
void write_instance(const Instance& instance, OutputFile& file);
std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        OutputFile& file);

}  // namespace restow::vessel
