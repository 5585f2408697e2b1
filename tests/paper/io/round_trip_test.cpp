#include "paper/io/formats.hpp"
#include "paper/io/instance/instance_json.hpp"
#include "paper/model/manifest.hpp"
#include "restow/construct.hpp"
#include "shared/io/plan/plan_csv.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/plan/plan_json.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("every instance survives a round trip through JSON") {
  for_all_instances(1000, smallest, {30, 30, 6, 8, 25}, [](const Instance& instance) {
    const std::string text =
        written_text([&](TextWriter& out) { write_instance_json(instance, out); });
    return instance_from(text).voyage() == instance.voyage();
  });
}

TEST_CASE("every plan survives a round trip through JSON and CSV") {
  for_all_instances(500, smallest, modest, [](const Instance& instance) {
    Plan plan = single_pass(instance, Hr1Rule{});
    if (instance.containers() > 0) plan.ports[0].push_back({Action::relocate, 0, {0, 1}, {2, 3}});
    plan.method = "by hand";
    plan.seed = ~std::uint64_t{0};
    const Plan json = parse_plan(manifest_of(instance), written_text([&](TextWriter& out) {
                                   write_plan_json(manifest_of(instance), plan, out);
                                 }));
    const Plan csv = parse_plan(manifest_of(instance), written_text([&](TextWriter& out) {
                                  write_plan_csv(manifest_of(instance), plan, out);
                                }));
    const Relocations cost = count_relocations(plan);
    plan.stated = {cost.ship, cost.yard, cost.total()};
    return json == plan && csv.ports == plan.ports;
  });
}

}  // namespace
}  // namespace restow::test
