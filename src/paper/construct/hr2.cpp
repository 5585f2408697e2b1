#include "paper/construct/hr2.hpp"

#include <utility>

#include "restow/rules/hr1.hpp"
#include "restow/rules/hr2.hpp"

namespace restow {

MultiStartResult hr2(const Instance& instance, int runs, const Control& control) {
  const detail::Incumbent hr1{{.relocations = single_pass_cost(instance, Hr1Rule{})}, "HR1"};
  const detail::RaceResult race = detail::race_passes(instance, Hr2Rule{}, runs, hr1, control);
  Plan plan = race.winner ? single_pass(instance, Hr2Rule{}, Random(control.seed, *race.winner))
                          : single_pass(instance, Hr1Rule{});
  plan.seed = control.seed;
  return {std::move(plan), race.runs, race.stopped_by};
}

}  // namespace restow
