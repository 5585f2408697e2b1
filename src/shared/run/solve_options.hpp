// What solve() does on every kind of ship.

#pragma once

#include <string>

#include "restow/solve.hpp"

namespace restow {

/// An option that only some methods use.
struct MethodOption {
  std::string_view name;  // as in SolveOptions
  bool used;              // by the chosen method
  bool changed;           // from its default
};
[[nodiscard]] std::vector<MethodOption> method_options(const SolveOptions& options);

/// The control of `options`, with its default time limit. Throws InputError if an option is out of
/// range.
[[nodiscard]] Control checked_control(const SolveOptions& options);

/// Notes in the result's plan what made it, and counts its relocations.
void sign(Result& result, const std::string& instance, const SolveOptions& options);

}  // namespace restow
