#pragma once

#include "cli/usage/arguments.hpp"
#include "restow/vessel/io.hpp"

namespace restow::cli {

/// The options that add to the files of a vessel's voyage.
[[nodiscard]] std::vector<Option> vessel_options();
/// What those say.
[[nodiscard]] vessel::Trimming balance_options(const Arguments& arguments);
[[nodiscard]] vessel::Overrides override_options(const Arguments& arguments);

/// By its number, or by its name if the route calls there once.
[[nodiscard]] int port_named(std::string_view option, const std::string& word,
                             const vessel::Instance& instance);

}  // namespace restow::cli
