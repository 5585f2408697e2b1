#include "restow/rules/hr1.hpp"
#include "restow/construct.hpp"
#include "support/plain_hr1.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

bool matches_plain_hr1(const Instance& instance) {
  const Plan plan = single_pass(instance, Hr1Rule{});
  return plan == plain_hr1(instance) && verdict(instance, plan) == "legal" &&
         single_pass_cost(instance, Hr1Rule{}) == count_relocations(plan).total();
}

TEST_CASE("HR1 equals plain HR1 move for move on small ships") {
  for_all_instances(3000, smallest, modest, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 past 64 stacks") {
  for_all_instances(100, {3, 60, 2, 50, 2}, {8, 200, 8, 150, 8}, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 past 4096 stacks") {
  for_all_instances(4, {3, 4097, 2, 4097, 2}, {5, 9000, 3, 5000, 4}, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 with 60 ports") {
  for_all_instances(50, {60, 1, 1, 1, 1}, {60, 70, 9, 12, 6}, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 with 250 tiers") {
  for_all_instances(30, {3, 1, 250, 1, 200}, {6, 5, 250, 4, 250}, matches_plain_hr1);
}

TEST_CASE("HR1 gives the reference values on the paper's instances") {
  for (const auto& [instance, row] : paper_instances()) {
    const std::string name = instance.name();
    CAPTURE(name);
    CHECK(single_pass_cost(instance, Hr1Rule{}) == std::stoi(row.at("hr1_by_spec")));
    CHECK(matches_plain_hr1(instance));
  }
}

}  // namespace
}  // namespace restow::test
