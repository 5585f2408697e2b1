// What the commands share in writing their files.

#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cli/usage/arguments.hpp"
#include "io/files/output_file.hpp"
#include "restow/instance.hpp"

namespace restow::cli {

/// Throws InputError if `output` is one of `inputs`, by any name.
void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs);

/// Whether two outputs would end up as one file.
[[nodiscard]] bool same_place(const std::string& first, const std::string& second);

/// Throws InputError if `path` cannot be written.
[[nodiscard]] std::unique_ptr<OutputFile> open_path(const std::filesystem::path& path);

/// Opens the file that `option` names, if it is given. Throws InputError if it cannot be written,
/// or is one of the command's other files.
[[nodiscard]] std::unique_ptr<OutputFile> open_output(const Arguments& arguments,
                                                      const std::string& option = "output");
/// As open_output(), where --output must be given.
[[nodiscard]] std::unique_ptr<OutputFile> require_output(const Arguments& arguments);

/// Writes the instance. For a load list, prints what it leaves out and the flags that read it back.
void save_instance(const Instance& instance, OutputFile& output);

}  // namespace restow::cli
