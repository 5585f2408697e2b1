#include "vessel/optimize/master/master_plans.hpp"

#include "vessel/optimize/master/master_planner.hpp"

namespace restow::vessel {

std::vector<MasterPlan> master_plans(const Routes& routes, int count, const Allotment& allotment,
                                     const Random& streams, Workers& workers,
                                     Supervisor& supervisor) {
  constexpr double settled = 0.8;  // before that, a plan without trouble is still too mixed
  const int stacks = routes.instance->stacks();
  const Seconds began = supervisor.elapsed();
  std::vector<std::pair<float, MasterPlan>> plans(count, {impossible, MasterPlan(stacks)});
  workers.for_each(count, [&](int index) {
    MasterPlanner planner(routes, streams.fork(index));
    double steps = 0;
    for (double progress = 0; progress < 1 && !supervisor.should_stop();) {
      planner.sweep(progress);
      steps += stacks * count;
      const double next = allotment.share_used(steps, supervisor.elapsed() - began);
      if ((progress > settled || next >= 1) && planner.trouble() <= plans[index].first)
        plans[index] = {planner.trouble(), planner.plan()};
      progress = next;
    }
  });
  std::ranges::sort(plans);
  std::vector<MasterPlan> sorted;
  sorted.reserve(plans.size());
  for (auto& [trouble, plan] : plans) sorted.push_back(std::move(plan));
  return sorted;
}

}  // namespace restow::vessel
