#pragma once

// The functions behind restow/io.hpp, for callers that hold bytes or an open file.

#include <string>

#include "io/output_file.hpp"
#include "restow/io.hpp"

namespace restow {

/// `name` is used if the content gives none.
[[nodiscard]] Instance parse_instance(std::string bytes, const std::string& name,
                                      const ReadOptions& options = {});
[[nodiscard]] Plan parse_plan(const Instance& instance, std::string bytes);

/// These write in the format that the file's name asks for, and commit it.
void write_instance(const Instance& instance, OutputFile& file);
void write_plan(const Instance& instance, const Plan& plan, OutputFile& file);

}  // namespace restow
