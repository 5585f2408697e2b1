#include "restow/solve.hpp"

#include <array>
#include <stdexcept>

#include "restow/check.hpp"
#include "restow/construct.hpp"
#include "restow/rules/hr1.hpp"
#include "restow/rules/hr2.hpp"
#include "run/supervisor.hpp"

namespace restow {
namespace {

/// The time it takes to write down and check one move, with a margin for slow machines.
constexpr Seconds own_time_per_move{50e-9};

Seconds handover_time(const Instance& instance, std::int64_t lifts, const SolveOptions& options) {
  const auto moves = static_cast<double>(2 * (instance.containers() + lifts));
  return moves * (own_time_per_move + options.time_per_move);
}

}  // namespace

std::string_view to_string(Method method) {
  constexpr std::array<std::string_view, 2> names{"hr1", "hr2"};
  return names.at(static_cast<std::size_t>(method));
}

Result solve(const Instance& instance, const SolveOptions& options) {
  Supervisor supervisor(options.control);
  Result result{.hr1_relocations = single_pass_cost(instance, Hr1Rule{})};
  supervisor.reserve(handover_time(instance, result.hr1_relocations, options));

  switch (options.method) {
    case Method::hr1:
      result.plan = single_pass(instance, Hr1Rule{});
      break;
    case Method::hr2: {
      Control control = options.control;
      control.time_limit = supervisor.remaining();
      MultiStartResult best = multi_start(instance, Hr2Rule{}, options.runs, control);
      result.plan = std::move(best.plan);
      result.stopped_by = best.stopped_by;
      result.work_done = best.runs;
      break;
    }
  }

  result.plan.method = to_string(options.method);
  result.plan.seed = options.control.seed;
  result.relocations = count_relocations(result.plan);
  if (const auto violation = check(instance, result.plan)) {
    throw std::logic_error("the method made an illegal plan: " + violation->message);
  }
  return result;
}

}  // namespace restow
