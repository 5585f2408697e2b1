#include "bindings.hpp"
#include "restow/vessel/bound.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/solve.hpp"

namespace restow::python {
namespace {

/// A Control, and the means to stop its search.
struct Steering {
  Steering(std::uint64_t seed, int threads, std::optional<double> time_limit, py::object listener)
      : report(std::move(listener)),
        control{.seed = seed, .threads = threads, .stop = source.get_token()} {
    if (time_limit) control.time_limit = Seconds(*time_limit);
    if (report.is_none()) return;
    control.on_progress = [tell = Callback{report}](const Progress& now) {
      tell(now.elapsed.count(), now.relocations, now.lower_bound, now.found_by, now.work_done,
           now.left_ashore, now.unbalanced_legs, now.stranded, now.unseaworthy_legs);
    };
  }

  py::object report;
  std::stop_source source;
  std::stop_callback<std::function<void()>> at_exit{exit_token(),
                                                    [this] { source.request_stop(); }};
  Control control;
};

Result solve_any(const AnyInstance& any, const std::string& method, const Steering& steering,
                 int runs, std::optional<std::int64_t> iterations, const Plan* initial,
                 std::int64_t max_variables, bool solver_log, double change_cost) {
  const auto entry = [](Method each) { return std::pair(to_string(each), each); };
  using enum Method;
  SolveOptions options{.method = chosen<Method>("method", method,
                                                {entry(automatic), entry(hr1), entry(hr2),
                                                 entry(hierarchical), entry(milp)}),
                       .control = steering.control,
                       .runs = runs,
                       .iterations = iterations,
                       .max_variables = max_variables,
                       .solver_log = solver_log};
  options.change_cost = change_cost;
  const auto* ship = std::get_if<vessel::Instance>(&any.instance);
  if (initial != nullptr)
    (ship != nullptr && check(*ship, *initial) ? options.earlier : options.initial) = *initial;
  return on_either(any, [&](const auto& it) { return solve(it, options); });
}

auto bound_of(const AnyInstance& any, const Steering& steering) {
  const Bound bound =
      on_either(any, [&](const auto& it) { return lower_bound(it, steering.control); });
  const auto* ship = std::get_if<vessel::Instance>(&any.instance);
  return std::tuple(bound.lower_bound, to_string(bound.stopped_by),
                    ship != nullptr ? least_ashore(*ship) : 0);
}

}  // namespace

void bind_solving(py::module_& module) {
  sealed_class<Steering>(module, "Steering").def("stop", [](Steering& steering) {
    steering.source.request_stop();
  });
  module.def("steering", [](std::uint64_t seed, int threads, std::optional<double> time_limit,
                            py::object report) {
    return std::make_unique<Steering>(seed, threads, time_limit, std::move(report));
  });
  sealed_class<Result>(module, "Result")
      .def_readonly("plan", &Result::plan)
      .def_readonly("warnings", &Result::warnings)
      .def_readonly("ignored_options", &Result::ignored_options)
      .def("figures", [](const Result& result) {
        return std::tuple(std::pair(result.relocations.ship, result.relocations.yard),
                          result.lower_bound, result.optimal(), to_string(result.stopped_by),
                          result.hr1_relocations, result.work_done, result.repair_lifts,
                          result.left_ashore, result.unbalanced_legs, result.hr1_left_ashore,
                          result.stranded, result.unseaworthy_legs, result.changed_slots);
      });
  module.attr("default_runs") = SolveOptions{}.runs;
  module.attr("default_variables") = limits::default_variables;
  module.def("solve", solve_any, WithoutLock());
  module.def("lower_bound", bound_of, WithoutLock());
}

}  // namespace restow::python
