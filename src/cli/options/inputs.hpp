#pragma once

// What the commands share in reading their files.

#include <string>
#include <vector>

#include "cli/usage/arguments.hpp"
#include "io/formats.hpp"
#include "restow/io.hpp"

namespace restow::cli {

/// `options`, followed by those of every command that reads an instance.
[[nodiscard]] std::vector<Option> with_instance_options(std::vector<Option> options);
[[nodiscard]] ReadOptions read_options(const Arguments& arguments);

/// The paths of all the files that the command reads.
[[nodiscard]] std::vector<std::string> inputs_of(const Arguments& arguments);

/// Reads the instance that the first operand names.
[[nodiscard]] InstanceFile open_instance(const Arguments& arguments);

/// Reads a plan that is to be built on. Throws InputError if it is illegal.
[[nodiscard]] Plan open_legal_plan(const Instance& instance, const std::string& path);

}  // namespace restow::cli
