#include "restow/bound.hpp"

#include "paper/bound/pattern_lp.hpp"
#include "restow/construct.hpp"

namespace restow {

Bound lower_bound(const Instance& instance, const Control& control) {
  Supervisor supervisor(control);
  const std::int64_t upper_bound = single_pass_cost(instance, Hr1Rule{});
  PatternLp program(instance, supervisor);
  while (!program.done() && program.bound() < upper_bound) {
    if (supervisor.should_stop()) return {program.bound(), supervisor.stop_reason()};
    program.step();
  }
  return {program.bound(), StopReason::finished};
}

}  // namespace restow
