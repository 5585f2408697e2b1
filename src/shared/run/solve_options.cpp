#include "shared/run/solve_options.hpp"

#include <array>
#include <cmath>

#include "restow/error.hpp"

namespace restow {

std::string_view to_string(Method method) {
  constexpr std::array<std::string_view, 5> names{"auto", "hr1", "hr2", "hierarchical", "milp"};
  return names.at(static_cast<std::size_t>(method));
}

std::optional<Seconds> time_limit_of(const SolveOptions& options) {
  const bool endless =
      options.method == Method::automatic || options.method == Method::hierarchical;
  if (options.control.time_limit) return options.control.time_limit;
  if (options.method == Method::milp) return Seconds(60);
  return endless && !options.iterations ? std::optional(Seconds(10)) : std::nullopt;
}

std::vector<MethodOption> method_options(const SolveOptions& options) {
  const SolveOptions usual;
  const bool automatic = options.method == Method::automatic;
  const bool milp = options.method == Method::milp;
  return {{"runs", options.method == Method::hr2, options.runs != usual.runs},
          {"iterations", automatic || options.method == Method::hierarchical,
           options.iterations.has_value()},
          {"solver_log", milp, options.solver_log},
          {"max_variables", milp, options.max_variables != usual.max_variables},
          {"initial", automatic || milp, options.initial || options.earlier}};
}

Control checked_control(const SolveOptions& options) {
  if (options.iterations.value_or(0) < 0) throw InputError("the number of iterations is negative");
  if (!std::isfinite(options.time_per_move.count()) || options.time_per_move < Seconds(0))
    throw InputError("the time for each move must be 0 seconds or more");
  constexpr double dearest_change = 1000;
  if (std::isnan(options.change_cost) || options.change_cost < 0 ||
      options.change_cost > dearest_change)
    throw InputError("the cost of a changed slot must be from 0 to 1,000 relocations");
  Control control = options.control;
  control.time_limit = time_limit_of(options);
  return control;
}

void sign(Result& result, const std::string& instance, const SolveOptions& options) {
  result.plan.instance = instance;
  result.plan.method = to_string(options.method);
  result.plan.seed = options.control.seed;
  result.plan.stated = {};
  result.plan.proof.reset();
  result.relocations = count_relocations(result.plan);
  if (result.optimal()) result.stopped_by = StopReason::optimal;
  for (const auto [name, used, changed] : method_options(options)) {
    if (changed && !used) result.ignored_options.emplace_back(name);
  }
}

}  // namespace restow
