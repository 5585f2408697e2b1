#pragma once

// Made from the commands' own descriptions, so that they cannot fall out of date.

#include <span>
#include <string>

#include "cli/usage/command.hpp"

namespace restow::cli {

/// What `restow --help` prints.
[[nodiscard]] std::string overview(std::span<const Command> commands);
[[nodiscard]] std::string man_page(std::span<const Command> commands);

}  // namespace restow::cli
