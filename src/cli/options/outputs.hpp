// What the commands share in writing their files.

#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "any/input.hpp"
#include "cli/usage/arguments.hpp"
#include "shared/io/files/output_file.hpp"

namespace restow::cli {

/// What a command writes.
enum class Content : std::uint8_t { instance, plan, page, table, model, start, bay_plan };

/// Throws InputError if `output` is one of `inputs`, by any name.
void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs);

/// Whether two outputs would end up as one file.
[[nodiscard]] bool same_place(const std::string& first, const std::string& second);

/// Throws InputError if `path` cannot be written.
[[nodiscard]] std::unique_ptr<OutputFile> open_path(const std::filesystem::path& path);

/// Opens the file that `option` names, if it is given. Throws InputError if it cannot be written,
/// or is one of the command's other files. Warns if its name promises something other than
/// `content`.
[[nodiscard]] std::unique_ptr<OutputFile> open_output(const Arguments& arguments, Content content,
                                                      const std::string& option = "output");
/// As open_output(), where --output must be given.
[[nodiscard]] std::unique_ptr<OutputFile> require_output(const Arguments& arguments,
                                                         Content content);

/// Writes the instance. For a load list, prints what it leaves out and the flags that read it back.
void save_instance(const Input& input, OutputFile& output);
/// Notes in `plan` how its instance was read, and writes it.
void save_plan(const Input& input, Plan& plan, OutputFile& output);

}  // namespace restow::cli
