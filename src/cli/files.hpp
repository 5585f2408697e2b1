#pragma once

// What the commands share in opening their files.

#include <memory>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "io/formats.hpp"
#include "restow/io.hpp"

namespace restow::cli {

/// `options`, followed by those of every command that reads an instance.
[[nodiscard]] std::vector<Option> with_instance_options(std::vector<Option> options);
[[nodiscard]] ReadOptions read_options(const Arguments& arguments);

inline constexpr Option max_variables_option{
    "max-variables", "N", "Refuse an exact model with more variables (default 5000000)."};
[[nodiscard]] std::int64_t most_variables(const Arguments& arguments);

/// Throws InputError if `output` is one of `inputs`, by any name.
void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs);

/// Whether two outputs would end up as one file.
[[nodiscard]] bool same_place(const std::string& first, const std::string& second);

/// Reads the instance that the first operand names.
[[nodiscard]] InstanceFile open_instance(const Arguments& arguments);

/// Reads a plan that is to be built on. Throws InputError if it is illegal.
[[nodiscard]] Plan open_legal_plan(const Instance& instance, const std::string& path);

/// Opens the file that `option` names, if it is given. Throws InputError if it cannot be written,
/// or is one of the command's other files.
[[nodiscard]] std::unique_ptr<OutputFile> open_output(const Arguments& arguments,
                                                      const std::string& option = "output");
/// As open_output(), where --output must be given.
[[nodiscard]] std::unique_ptr<OutputFile> require_output(const Arguments& arguments);

}  // namespace restow::cli
