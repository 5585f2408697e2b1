#pragma once

// What `solve` and `compare` share in running a method.

#include <string>
#include <vector>

#include "any/input.hpp"
#include "cli/usage/arguments.hpp"
#include "restow/solve.hpp"

namespace restow::cli {

[[nodiscard]] Choices<Method> method_choices();

/// `bound` has this one too.
[[nodiscard]] Option threads_option();
[[nodiscard]] int threads_given(const Arguments& arguments);

/// `options`, followed by those that search_options() reads.
[[nodiscard]] std::vector<Option> with_search_options(std::vector<Option> options);
[[nodiscard]] SolveOptions search_options(const Arguments& arguments);

/// Shows progress if it is `wanted` and there is a terminal. With a `label`, that is one line that
/// begins with it; without, each improvement stays on the screen.
[[nodiscard]] Result solve_with_progress(const Input& input, SolveOptions options, bool wanted,
                                         const std::string& label = "");

}  // namespace restow::cli
