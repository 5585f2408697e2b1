#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

/// Three rows of one tier each, from port to starboard.
constexpr const char* abreast = R"({"tiers": 1, "bay": 2, "row": 2, "first_tier": 82},
  {"tiers": 1, "bay": 2, "row": 0, "first_tier": 82}, {"tiers": 1, "bay": 2, "row": 1, "first_tier": 82})";

TEST_CASE("nothing stands in the cell beside an overhang") {
  const auto ashore = [](const std::string& wide) {
    const vessel::Instance instance =
        vessel_with(abreast, box("wide", wide) + "," + box("a") + "," + box("b"));
    return score_of(instance, solve(instance, {.iterations = 200}).plan).left_ashore;
  };
  CHECK(ashore(R"("overhang": {"port": 0.2})") == 0);  // over the ship's side
  CHECK(ashore(R"("overhang": {"port": 0.2, "starboard": 0.2})") == 1);
  CHECK(ashore(R"("origin": 0, "place": [2, 1], "pinned": true, "overhang": {"port": 0.2})") == 1);
  CHECK(ashore(R"("origin": 0, "place": [2, 1], "pinned": true, "overhang": {"fore": 0.2})") == 0);
}

TEST_CASE("the checker names what an overhang meets") {
  const vessel::Instance instance =
      vessel_with(abreast, box("wide", R"("overhang": {"starboard": 0.2})") + "," + box("a"));
  const vessel::Instance plain = vessel_with(abreast, box("wide") + "," + box("a"));
  Plan plan = solve(plain, {.iterations = 1}).plan;
  for (auto& moves : plan.ports) {
    for (Move& move : moves)
      (move.action == Action::load ? move.to : move.from).stack = move.container;
  }
  CHECK_FALSE(check(plain, plan).has_value());
  const Violation violation = check(instance, plan).value_or(Violation{});
  CHECK(violation.code == ViolationCode::overhang);
  CHECK(violation.rule == Has("an overhang leaves no room for it beside"));
}

TEST_CASE("an overhang keeps out of the other half of its cell") {
  const vessel::Instance instance = vessel_with(
      R"({"tiers": 1})", box("long", R"("length": 20, "overhang": {"fore": 0.3, "aft": 0.3})") +
                             "," + box("a", R"("length": 20)"));
  CHECK(score_of(instance, solve(instance, {.iterations = 50}).plan).left_ashore == 1);
}

}  // namespace
}  // namespace restow::test
