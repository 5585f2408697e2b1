#include "cli/options/search_options.hpp"

#include <algorithm>
#include <limits>

#include "cli/console/progress_display.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/max_variables.hpp"
#include "restow/vessel/solve.hpp"

namespace restow::cli {

Choices<Method> method_choices() {
  const auto choice = [](Method method) { return std::pair(to_string(method), method); };
  return {choice(Method::automatic), choice(Method::hr1), choice(Method::hr2),
          choice(Method::hierarchical), choice(Method::milp)};
}

Option threads_option() {
  return {"threads", "N",
          "Threads, at most one for each core (default: as many as any CPU quota allows)."};
}

int threads_given(const Arguments& arguments) {
  return arguments.count("threads", 0).value_or(0);
}

std::vector<Option> with_search_options(std::vector<Option> options) {
  options.insert(options.end(),
                 {{"time-limit", "SECONDS",
                   "Wall-clock limit for a solve (default: 10 for auto and hierarchical, 60 for "
                   "milp, none with --iterations)."},
                  {"iterations", "N",
                   "A work budget for auto and hierarchical, which makes the run repeatable unless "
                   "it has a time limit too."},
                  {"runs", "N", "HR2's runs (default 10000)."},
                  threads_option(),
                  max_variables_option()});
  return options;
}

SolveOptions search_options(const Arguments& arguments) {
  SolveOptions options;
  options.runs = arguments.count("runs", 0).value_or(options.runs);
  options.control.threads = threads_given(arguments);
  options.control.time_limit = arguments.seconds("time-limit");
  if (const auto budget = arguments.large_count("iterations")) {
    options.iterations = std::min<std::uint64_t>(*budget, std::numeric_limits<std::int64_t>::max());
  }
  options.max_variables = most_variables(arguments);
  return options;
}

Result solve_with_progress(const Input& input, SolveOptions options, bool wanted,
                           const std::string& label) {
  const bool runs = options.method == Method::hr2;
  // A time limit says by itself when the runs will end.
  const auto work = runs && !options.control.time_limit ? std::optional<std::int64_t>(options.runs)
                                                        : std::nullopt;
  std::optional<ProgressDisplay> display(std::in_place, runs ? "run" : "iteration", work, label);
  if (wanted && someone_watches())
    options.control.on_progress = [&](const Progress& progress) { display->show(progress); };
  Result result = input.visit([&](const auto& instance) { return solve(instance, options); });
  display.reset();
  for (const std::string& warning : result.warnings) warn(warning);
  return result;
}

}  // namespace restow::cli
