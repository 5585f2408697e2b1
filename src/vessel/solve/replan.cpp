#include "restow/vessel/solve.hpp"
#include "shared/model/changes.hpp"
#include "shared/search/metropolis.hpp"
#include "vessel/model/manifest.hpp"

namespace restow::vessel {

Replanned replan(const Instance& instance, const Plan& old) {
  return replan(instance, old, {});
}

Replanned replan(const Instance& instance, const Plan& old, const Control& control) {
  constexpr int steps_a_container = 200;  // a few cycles of mending
  constexpr int least_iterations = 100;
  const Manifest manifest = manifest_of(instance);
  Replanned changes = find_changes(manifest, old);
  const SolveOptions options{
      .control = {.time_limit = control.time_limit, .stop = control.stop},
      .iterations =
          least_iterations + steps_a_container * instance.containers() / steps_an_iteration,
      .earlier = old};
  Plan plan = solve(instance, options).plan;
  plan.method = old.method;
  plan.seed = old.seed;
  finish_changes(manifest, changes, std::move(plan));
  return changes;
}

}  // namespace restow::vessel
