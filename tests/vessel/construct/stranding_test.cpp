#include "restow/vessel/construct.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

void check_every_method(const vessel::Instance& instance, std::int64_t stranded,
                        std::int64_t most_ashore) {
  for (const Method method : {Method::hr1, Method::hr2, Method::automatic}) {
    CAPTURE(to_string(method));
    const Result result = solve(instance, {.method = method, .runs = 5, .iterations = 20});
    CHECK(result.stranded == stranded);
    CHECK(result.left_ashore <= most_ashore);
  }
}

TEST_CASE("no method lifts a container and leaves it to make room for more") {
  const std::string later = R"("origin": 2)";
  check_every_method(
      vessel_with(R"({"tiers": 3})", box("flat", R"("stackable": false)") + "," + box("a", later) +
                                         "," + box("b", later) + "," + box("c", later)),
      0, 3);
}

TEST_CASE("lifted cargo that has but one place gets it") {
  const auto at = [](const char* id, const std::string& keys) {
    return box(id, R"("origin": 0, )" + keys);
  };
  check_every_method(
      vessel_with(R"({"tiers": 2}, {"tiers": 2})",
                  at("a", R"("destination": 1, "place": [1, 1])") + "," +
                      at("pinned", R"("destination": 2, "pinned": true, "place": [1, 2])") + "," +
                      at("b", R"("destination": 1, "place": [2, 1])") + "," +
                      at("flat", R"("stackable": false, "place": [2, 2])")),
      0, 0);
}

TEST_CASE("cargo stays in its own port to leave room for what the ship arrived with") {
  // The 40 ft is too heavy for the stack that it arrives in, and must be lifted in port 2.
  check_every_method(
      vessel_with(R"({"tiers": 2, "max_weight_40": 20}, {"tiers": 1})",
                  box("due", R"("origin": 0, "destination": 2, "place": [1, 1])") + "," +
                      box("heavy", R"("origin": 0, "weight": 30, "place": [1, 2])") + "," +
                      box("new", R"("weight": 30)")),
      0, 1);
}

TEST_CASE("a container that no stack may take back is stranded and named") {
  const auto instance = vessel_with(
      R"({"tiers": 2})", box("due", R"("origin": 0, "destination": 2, "place": [1, 1])") + "," +
                             box("cold", R"("origin": 0, "reefer": true, "place": [1, 2])"));
  check_every_method(instance, 1, 1);
  const auto stranded = assess(instance, single_pass(instance, vessel::hr1_rule)).stranded;
  REQUIRE(stranded.size() == 1);
  CHECK(std::pair(stranded[0].container, stranded[0].port) == std::pair(1, 1));
}

TEST_CASE("a rule that would leave lifted cargo waiting is overruled") {
  const auto instance = vessel_with(
      R"({"tiers": 2})", box("due", R"("origin": 0, "destination": 2, "place": [1, 1])") + "," +
                             box("on", R"("origin": 0, "place": [1, 2])"));
  const auto idle = [](const vessel::ShipView&, const vessel::Box&, Random&) {
    return vessel::no_stack;
  };
  CHECK(score_of(instance, multi_start(instance, idle, 3).plan) == Score{.relocations = 1});
}

TEST_CASE("on odd vessels that start empty nothing is ever stranded") {
  for (int seed = 0; seed < trials(150); ++seed) {
    CAPTURE(seed);
    vessel::Voyage voyage = random_vessel_voyage({7, 2 + seed % 20, 4, 20 + seed}, seed);
    std::erase_if(voyage.containers,
                  [](const vessel::Box& it) { return it.origin == vessel::aboard; });
    check_every_method(vessel::Instance(voyage), 0, std::ssize(voyage.containers));
  }
}

}  // namespace
}  // namespace restow::test
