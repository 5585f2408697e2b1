#include "vessel/model/seaworthy/segregation.hpp"

#include "vessel/model/seaworthy/hazard_classes.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

int level_for(std::vector<std::string> first, std::vector<std::string> second) {
  return vessel::Hazard::of({.imdg = std::move(first)})
      .level_needed(vessel::Hazard::of({.imdg = std::move(second)}));
}

/// Two containers, each locked to a stack of its own. The gaps are between the stacks' edges.
vessel::Voyage two_apart(const std::string& other, double along, double across, int holds) {
  vessel::Voyage voyage{.ports = 2, .yards = {{}}};
  for (int index = 0; index < 2; ++index) {
    voyage.vessel.stacks.push_back(
        {.tiers = 1,
         .under = index < holds ? std::vector{index} : std::vector<int>{},
         .base = {index * (12.2 + along), index * (2.44 + across), 0}});
    voyage.containers.push_back({.id = index == 0 ? "a" : "b",
                                 .destination = 1,
                                 .imdg = {index == 0 ? "3" : other},
                                 .slot = {index, 0}});
  }
  return voyage;
}

bool is_too_close(const vessel::Voyage& voyage) {
  return !solve(vessel::Instance(voyage), {.method = Method::hr1}).unseaworthy_legs.empty();
}

TEST_CASE("the table of segregation is symmetric and takes the highest level of any two classes") {
  for (const std::string_view first : vessel::hazard_classes) {
    for (const std::string_view second : vessel::hazard_classes)
      CHECK(level_for({std::string(first)}, {std::string(second)}) ==
            level_for({std::string(second)}, {std::string(first)}));
  }
  CHECK(level_for({"3"}, {"8"}) == 0);
  CHECK(level_for({"3"}, {"2.2"}) == 1);
  CHECK(level_for({"8", "3"}, {"2.1"}) == 2);
  CHECK(level_for({"1.6"}, {"4.1"}) == 3);
  CHECK(level_for({"1"}, {"8"}) == 4);
  CHECK(level_for({"1.4"}, {"1.1"}) == 2);
}

TEST_CASE("each level of segregation holds at its edge and no nearer") {
  constexpr double level_with = -12.2;
  constexpr double in_line = -2.44;
  constexpr double hair = 0.002;
  struct Edge {
    const char* other;
    double along;
    double across;
    int holds;
  };
  for (const Edge& it : {Edge{"5.1", 6, in_line, 0},
                         {"5.1", level_with, 2.4, 0},
                         {"5.1", 6, in_line, 2},
                         {"5.1", level_with, 2.4, 2},
                         {"6.2", 6, in_line, 0},
                         {"6.2", level_with, 4.8, 0},
                         {"6.2", 24, 30, 2},
                         {"1.1", 24, 30, 0},
                         {"1.1", 24, 30, 1}}) {
    CAPTURE(it.other);
    CAPTURE(it.along);
    CHECK(!is_too_close(two_apart(it.other, it.along, it.across, it.holds)));
    CHECK(is_too_close(two_apart(it.other, it.along - hair, it.across - hair, it.holds)));
  }
  CHECK(!is_too_close(two_apart("2.2", level_with, 0, 0)));
  CHECK(!is_too_close(two_apart("5.1", level_with, in_line, 1)));
  CHECK(!is_too_close(two_apart("6.2", level_with, in_line, 1)));
}

TEST_CASE("limited quantities and pairs that arrived together are not judged") {
  const vessel::Voyage close = two_apart("5.1", 0, 0, 0);
  vessel::Voyage voyage = close;
  voyage.containers[0].limited_quantity = true;
  CHECK(!is_too_close(voyage));
  voyage = close;
  voyage.segregation = false;
  CHECK(!is_too_close(voyage));
  voyage = close;
  for (vessel::Box& it : voyage.containers) {
    CHECK(is_too_close(voyage));
    it.origin = vessel::aboard;
    it.place = it.slot;
  }
  CHECK(!is_too_close(voyage));
}

TEST_CASE("a pair that is too close is named and the search leaves one of it ashore") {
  vessel::Voyage voyage = two_apart("5.1", 0, 0, 0);
  for (vessel::Box& it : voyage.containers) it.slot = {};
  const vessel::Instance instance(voyage);
  CHECK(
      why_unseaworthy(instance, assess(instance, solve(instance, {.method = Method::hr1}).plan),
                      0) ==
      std::vector<std::string>{
          R"("b" (class 5.1) at stack 2, tier 1 is too close to "a" (class 3) at stack 1, tier 1: they need level 2, separated from)"});
  const vessel::Outcome outcome = assess(instance, solve(instance, {.iterations = 20}).plan);
  CHECK(outcome.unseaworthy_legs.empty());
  REQUIRE(outcome.left_ashore.size() == 1);
  CHECK(outcome.left_ashore[0].reason == vessel::Reason::segregation);
}

}  // namespace
}  // namespace restow::test
