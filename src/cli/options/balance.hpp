#pragma once

#include "cli/usage/arguments.hpp"
#include "restow/vessel/io.hpp"

namespace restow::cli {

/// What --light and --balance give, each as numbers or as a JSON file.
[[nodiscard]] vessel::Trimming balance_options(const Arguments& arguments);

}  // namespace restow::cli
