#include "restow/vessel/construct.hpp"
#include "vessel/barge.hpp"

namespace restow::test {
namespace {

using doctest::Approx;

/// 150 t forward, 90 t aft and 60 t off the middle line, which make 1,200 t and a draught of 2 m.
vessel::Voyage laden_barge() {
  vessel::Voyage voyage = barge();
  put_on(voyage, 0, 150);
  put_on(voyage, 2, 90);
  put_on(voyage, 3, 60);
  return voyage;
}

vessel::Outcome sailed(const vessel::Voyage& voyage, const std::vector<double>& ballast = {}) {
  const vessel::Instance instance(voyage);
  Plan plan = solve(instance, {.method = Method::hr1}).plan;
  plan.ballast = {ballast};
  return assess(instance, plan);
}

TEST_CASE("a box barge floats as it does by hand") {
  const vessel::Condition it = sailed(laden_barge()).conditions.at(0);
  CHECK(it.displacement == Approx(1200));
  CHECK(it.draught.value() == Approx(2));
  CHECK(it.centre[0] == Approx(1));                        // (150 - 90) * 20 / 1200
  CHECK(it.trim.value() == Approx(-0.4));                  // 1200 * (0 - 1) / 3000, by the head
  CHECK(it.gm.value() == Approx(1 + 100 / 24.0 - 2.75));   // KG is (900 * 2 + 300 * 5) / 1200
  CHECK(it.list.value() == Approx(3.5517).epsilon(1e-4));  // atan(0.15 / 2.4167)
  // The net loads are 50, -40 and -10 t. Their moments are 0, 1000 and 1200, less 0, 600 and 1200.
  CHECK(it.shear == std::vector<double>{50, 10, 0});
  CHECK(it.bending == std::vector<double>{0, 400, 0});
}

TEST_CASE("ballast adds its weight at a height that rises with it and a slack tank costs GM") {
  const vessel::Condition it = sailed(laden_barge(), {50, 100}).conditions.at(0);
  CHECK(it.ballast == 150);
  CHECK(it.draught.value() == Approx(2.25));
  CHECK(it.centre[0] == Approx(200 / 1350.0));
  const double km = 0.75 * (1 + 100 / 24.0) + 0.25 * (1.5 + 100 / 36.0);
  CHECK(it.gm.value() == Approx(km - (3300 + 50 * 0.5 + 100 + 120) / 1350.0));
  CHECK(it.shear.at(1) == Approx(-40));
}

TEST_CASE("each limit holds at its edge and is caught when it is passed by a hair") {
  using vessel::Limit;
  using vessel::Window;
  struct Case {
    Limit limit;
    std::function<void(vessel::Stability&, double)> set;  // so many tolerances too tight
    std::string words;
  };
  const std::vector<Case> cases{
      {Limit::draught, [](auto& it, double by) { it.draught = Window{0, 2 - by / 1000}; },
       "draught is 2.000 m"},
      {Limit::trim, [](auto& it, double by) { it.trim = Window{-0.4 + by / 1000, 1}; },
       "0.001 m below"},
      {Limit::y, [](auto& it, double by) { it.y = Window{0, 0.15 - by / 1000}; }, "for the list"},
      {Limit::gm, [](auto& it, double by) { it.gm = Window{29 / 12.0 + by / 1000, 9}; },
       "GM is 2.417 m"},
      {Limit::gm, [](auto& it, double by) { it.gm = Window{0, 29 / 12.0 - by / 1000}; },
       "above its limit"},
      {Limit::x,
       [](auto& it, double by) {
         it.hydrostatics[1].x = Window{0, 1 - by / 1000};
         it.hydrostatics[2].x = Window{5, 6};
       },
       "for the trim"},
      {Limit::shear, [](auto& it, double by) { it.frames[0].shear = Window{-1000, 50 - by}; },
       "shear at frame 1 (x = 20 m)"},
      {Limit::bending, [](auto& it, double by) { it.frames[1].bending = Window{-1000, 400 - by}; },
       "is 400 t m, 1 t m above"}};
  for (const auto& [limit, set, words] : cases) {
    const std::string& expected = words;
    CAPTURE(expected);
    vessel::Voyage voyage = laden_barge();
    set(voyage.vessel.stability, 0.9);
    CHECK(sailed(voyage).unseaworthy_legs.empty());
    set(voyage.vessel.stability, 1.1);
    const vessel::Outcome outcome = sailed(voyage);
    REQUIRE(outcome.conditions[0].passed.size() == 1);
    CHECK(outcome.conditions[0].passed[0].limit == limit);
    CHECK(outcome.unseaworthy_legs == std::vector{0});
    CHECK(why_unseaworthy(vessel::Instance(voyage), outcome, 0).at(0) == Has(expected));
    voyage.stability_legs = 0;
    CHECK(sailed(voyage).unseaworthy_legs.empty());
  }
  vessel::Voyage sunk = laden_barge();
  put_on(sunk, 1, 600);
  CHECK(sailed(sunk).unseaworthy_legs.empty());
  CHECK(sailed(sunk, {0.001, 0}).conditions[0].passed.at(0).limit == Limit::displacement);
}

TEST_CASE("every method gives the least ballast that will do") {
  vessel::Voyage voyage = laden_barge();
  voyage.vessel.stability.trim = {-0.1, 0.5};
  const vessel::Instance instance(voyage);
  // The moment of 1,200 t m must come down to 300.
  for (const Method method : {Method::hr1, Method::hr2, Method::automatic}) {
    const Result result = solve(instance, {.method = method, .runs = 2, .iterations = 5});
    CHECK(result.unseaworthy_legs.empty());
    CHECK(result.plan.ballast.at(0).at(0) == 0);
    CHECK(result.plan.ballast[0].at(1) == Approx(45).epsilon(0.005));
  }
  const Plan plan = single_pass(instance, vessel::hr1_rule);
  CHECK(assess(instance, plan).ballast == Approx(45).epsilon(0.005));
  for (const FileFormat format : {FileFormat::json, FileFormat::csv})
    CHECK(parse_plan(instance, format_plan(instance, plan, format)).ballast == plan.ballast);
}

TEST_CASE("a tank is pressed full where its free surface would cost too much GM") {
  vessel::Voyage voyage = laden_barge();
  vessel::Stability& data = voyage.vessel.stability;
  data.trim = {-0.1, 0.5};
  data.gm = {2, 9};
  data.tanks[1].free_surface = 1000;
  const Result result = solve(vessel::Instance(voyage), {.method = Method::hr1});
  CHECK(result.unseaworthy_legs.empty());
  CHECK(result.plan.ballast.at(0) == std::vector<double>{0, 100});
}

TEST_CASE("ballast that does not fit the tanks makes a plan illegal") {
  const vessel::Instance instance(laden_barge());
  Plan plan = solve(instance, {.method = Method::hr1}).plan;
  for (const auto& ballast : std::vector<std::vector<std::vector<double>>>{
           {{100.002, 0}}, {{0, -1}}, {{1}}, {{}, {1, 1}}}) {
    plan.ballast = ballast;
    CHECK(check(instance, plan).value().code == ViolationCode::ballast);
  }
}

TEST_CASE("cargo stays ashore for stability only where that makes a leg seaworthy and says so") {
  vessel::Voyage voyage = barge();
  for (const char* id : {"a", "b", "c", "d"})
    voyage.containers.push_back({.id = id, .destination = 1, .weight = 90'000});
  voyage.vessel.stability.draught = {0, 2};
  const vessel::Instance deep(voyage);
  const vessel::Outcome outcome = assess(deep, solve(deep, {.iterations = 30}).plan);
  CHECK(outcome.unseaworthy_legs.empty());
  REQUIRE(outcome.left_ashore.size() == 1);
  CHECK(outcome.left_ashore[0].reason == vessel::Reason::stability);

  voyage.vessel.stability.draught = {0, 1};
  const Result hopeless = solve(vessel::Instance(voyage), {.iterations = 30});
  CHECK(hopeless.unseaworthy_legs == std::vector{0});
  CHECK(hopeless.left_ashore == 0);
  CHECK(!hopeless.optimal());
}

}  // namespace
}  // namespace restow::test
