#pragma once

#include <span>
#include <string>

#include "cli/usage/command.hpp"

namespace restow::cli {

/// A bash script that completes the commands, their options and the options' choices.
[[nodiscard]] std::string bash_completion(std::span<const Command> commands);

}  // namespace restow::cli
