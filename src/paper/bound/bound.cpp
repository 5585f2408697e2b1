#include "restow/bound.hpp"

#include <algorithm>

#include "paper/bound/moves/move_search.hpp"
#include "paper/bound/pattern_lp.hpp"
#include "restow/construct.hpp"

namespace restow {

Bound lower_bound(const Instance& instance, const Control& control) {
  Control limited = control;
  limited.time_limit = control.time_limit.value_or(default_time_for_bound);
  Supervisor supervisor(limited);
  const std::int64_t upper_bound = single_pass_cost(instance, Hr1Rule{});
  PatternLp program(instance, supervisor);
  while (!program.done() && program.bound() < upper_bound) {
    if (supervisor.should_stop()) return {program.bound(), supervisor.stop_reason()};
    program.step();
  }
  if (!control.time_limit || program.bound() == upper_bound || !MoveSearch::suits(instance))
    return {program.bound(), StopReason::finished};

  MoveSearch exact(instance);
  while (!exact.done() && !supervisor.should_stop()) exact.step(upper_bound);
  return {std::max(program.bound(), exact.bound()), supervisor.stop_reason()};
}

}  // namespace restow
