#include "restow/vessel/generate.hpp"
#include "restow/vessel/io.hpp"
#include "shared/search/metropolis.hpp"
#include "vessel/optimize/cycles/search.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

// Or else a search would end in ever shorter cycles, of which none has the steps for a sound plan.
TEST_CASE("a master plan's steps count against the iterations") {
  const vessel::Vessel feeder = vessel::read_vessel(source_path("data/vessels/feeder.json"));
  const vessel::Instance instance = generate(feeder, {.ports = 3});
  const std::optional<vessel::Routes> routes = vessel::Routes::of(instance);
  REQUIRE(routes);
  Supervisor supervisor({});
  const vessel::Brief brief{.goal = {}, .iterations = 2};
  vessel::Search search(instance, {}, brief, supervisor);
  const vessel::Allotment all{.steps = 2 * steps_an_iteration};
  CHECK(search.can_afford(all));
  CHECK(!search.plan_routes(routes.value(), all).empty());
  CHECK(!search.can_afford(all));
  CHECK(search.over());
}

}  // namespace
}  // namespace restow::test
