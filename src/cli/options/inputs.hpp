#pragma once

// What the commands share in reading their instances.

#include <optional>
#include <string>
#include <vector>

#include "any/input.hpp"
#include "cli/usage/arguments.hpp"
#include "restow/io.hpp"
#include "vessel/io/assemble.hpp"

namespace restow::cli {

[[nodiscard]] Choices<HeightLimit> height_limit_choices();

/// `options`, followed by those of every command that reads an instance.
[[nodiscard]] std::vector<Option> with_instance_options(std::vector<Option> options);
[[nodiscard]] ReadOptions read_options(const Arguments& arguments);

/// The paths of all the files that the command reads.
[[nodiscard]] std::vector<std::string> inputs_of(const Arguments& arguments);

/// Ctrl-C ends the program while these read.
[[nodiscard]] std::optional<vessel::Vessel> open_vessel(const Arguments& arguments);
/// All that the options give of a vessel's voyage.
[[nodiscard]] vessel::SourceTexts open_setting(const Arguments& arguments);
[[nodiscard]] Input open_instance(std::span<const std::string> paths, const ReadOptions& options,
                                  vessel::SourceTexts setting);
/// Reads the instance that the first operands name.
[[nodiscard]] Input open_instance(const Arguments& arguments);

}  // namespace restow::cli
