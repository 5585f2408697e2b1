#include "restow/replan.hpp"

#include "support/random_plan.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("re-planning keeps all of a legal plan and makes a legal one of any part of it") {
  for_all_instances(200, smallest, modest, [](const Instance& instance) {
    Plan old = random_plan(instance, 1);
    const Replanned same = replan(instance, old);
    for (std::vector<Move>& moves : old.ports) {
      for (Move& move : moves)
        move.container += move.container % 3 == 0 ? instance.containers() : 0;
    }
    const Replanned changed = replan(instance, old);
    return same.kept == instance.containers() && verdict(instance, same.plan) == "legal" &&
           std::ssize(changed.added) == (instance.containers() + 2) / 3 &&
           verdict(instance, changed.plan) == "legal";
  });
}

}  // namespace
}  // namespace restow::test
