#include <fmt/core.h>

#include <fmt/format.h>
#include "shared/io/plan/plan_file.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

/// `rows` are "port,action,container,from_stack,from_tier,to_stack,to_tier,half".
Plan plan_of(const vessel::Instance& instance, const std::string& rows) {
  return parse_plan(manifest_of(instance),
                    "port,action,container,from_stack,from_tier,to_stack,to_tier,half\n" + rows);
}

/// The verdict on port 1 alone.
std::string first_port(const vessel::Instance& instance, const std::string& rows) {
  const auto violation = check(instance, plan_of(instance, rows));
  return violation && violation->port == 0 ? violation->rule : "legal";
}

/// On one stack with the given keys. Containers a and b have `first` and `second`.
std::string stacking(const std::string& stack, const std::string& first, const std::string& second,
                     const std::string& rows) {
  return first_port(vessel_with("{" + stack + "}", box("a", first) + "," + box("b", second)), rows);
}

const std::string twenty = R"("length": 20)";
const std::string two_forties = "1,load,a,,,1,1,\n1,load,b,,,1,2,\n";
const std::string two_twenties = "1,load,a,,,1,1,1\n1,load,b,,,1,2,1\n";
const std::string side_by_side = "1,load,a,,,1,1,1\n1,load,b,,,1,1,2\n";

TEST_CASE("a vessel's limits hold to the kilogram and the millimetre") {
  const auto with = [](const char* key, double value) {
    return fmt::format(R"("tiers": 3, "{}": {})", key, value);
  };
  CHECK(stacking(with("max_height", 5.182), "", "", two_forties) == "legal");
  CHECK(stacking(with("max_height", 5.181), "", "", two_forties) == Has("5.182 m high"));
  const std::string heavy = R"("weight": 20.5)";
  const std::string heavy_20 = heavy + ", " + twenty;
  CHECK(stacking(with("max_weight_40", 41), heavy, heavy, two_forties) == "legal");
  CHECK(stacking(with("max_weight_40", 40.999), heavy, heavy, two_forties) == Has("40 ft limit"));
  CHECK(stacking(with("max_weight_20", 1), heavy, heavy, two_forties) == "legal");
  CHECK(stacking(with("max_weight_20", 41), heavy_20, heavy_20, two_twenties) == "legal");
  CHECK(stacking(with("max_weight_20", 40.999), heavy_20, heavy_20, two_twenties) ==
        Has("20 ft limit"));

  const auto mixed = [&](const char* key, double value) {
    return first_port(
        vessel_with(fmt::format("{{{}}}", with(key, value)),
                    box("a", heavy_20) + "," + box("b", twenty) + "," + box("c", heavy)),
        side_by_side + "1,load,c,,,1,2,\n");
  };
  for (const char* key : {"max_weight_20", "max_weight_40"}) {
    CHECK(mixed(key, 30.75) == "legal");
    CHECK(mixed(key, 30.749) == Has("would bear 30.75 t"));
  }
}

TEST_CASE("each of a vessel's own rules has its code") {
  const auto code_for = [](const std::string& stacks, const std::string& first,
                           const std::string& rows) {
    const auto instance = vessel_with(stacks, box("a", first) + "," + box("b"));
    return check(instance, plan_of(instance, rows)).value().code;
  };
  using enum ViolationCode;
  CHECK(code_for(R"({"tiers": 1})", "", two_forties) == stack_full);
  CHECK(code_for(R"({"tiers": 2, "max_height": 3})", "", two_forties) == stack_height);
  CHECK(code_for(R"({"tiers": 2, "max_weight_40": 9})", R"("weight": 10)", two_forties) ==
        stack_weight);
  CHECK(code_for(R"({"tiers": 2})", R"("stackable": false)", two_forties) == unsupported);
  CHECK(code_for(R"({"tiers": 2})", R"("reefer": true)", two_forties) == no_plug);
  CHECK(code_for(R"({"tiers": 2, "lengths": [20]})", "", two_forties) == unsuited_stack);
  CHECK(code_for(R"({"tiers": 1, "on": [1]}, {"tiers": 1, "under": [1]})", "",
                 "1,load,a,,,1,1,\n1,load,b,,,2,1,\n") == cover_closed);
}

TEST_CASE("a container needs support and room") {
  const std::string tall = R"("tiers": 2)";
  CHECK(stacking(R"("tiers": 1)", "", "", two_forties) == Has("is full"));
  CHECK(stacking(tall, twenty, "", "1,load,a,,,1,1,1\n1,load,b,,,1,2,\n") == Has("both halves"));
  CHECK(stacking(tall, "", twenty, "1,load,a,,,1,1,\n1,load,b,,,1,2,1\n") == Has("above a 40 ft"));
  CHECK(stacking(tall, R"("stackable": false)", "", two_forties) ==
        Has("nothing may stand on \"a\""));
  CHECK(stacking(tall, "", "", "1,load,a,,,1,2,\n") == Has("next free tier"));
  CHECK(stacking(tall, twenty, "", two_forties) == Has("needs a half"));
  CHECK(stacking(tall, "", "", two_twenties) == Has("has no half"));
  CHECK(stacking(tall + R"(, "tiers_20": 1)", twenty, twenty, side_by_side) == "legal");
  CHECK(stacking(tall + R"(, "tiers_20": 1)", twenty, twenty, two_twenties) ==
        Has("in 1 tier only"));
  CHECK(stacking(tall + R"(, "lengths": [40])", twenty, twenty, side_by_side) ==
        Has("takes no 20 ft"));
  CHECK(stacking(tall + R"(, "lengths": [20], "halves": 1)", twenty, twenty, side_by_side) ==
        Has("no aft half"));
}

TEST_CASE("a reefer needs a plug and a zoned container its zone") {
  const std::string cold = R"("reefer": true)";
  const std::string cold_20 = cold + ", " + twenty;
  CHECK(stacking(R"("tiers": 2, "plugs": [1])", cold, "", two_forties) == "legal");
  CHECK(stacking(R"("tiers": 2, "plugs": [2])", "", cold, two_forties) == Has("no free plug"));
  CHECK(stacking(R"("tiers": 2, "plugs": [1])", cold_20, cold_20, side_by_side) ==
        Has("no free plug"));
  CHECK(stacking(R"("tiers": 2, "plugs": [2])", cold_20, cold_20, side_by_side) == "legal");
  CHECK(stacking(R"("tiers": 2, "zones": ["dg"])", R"("zone": "dg")", "", two_forties) == "legal");
  CHECK(stacking(R"("tiers": 2, "zones": ["dg"])", R"("zone": "oog")", "", two_forties) ==
        Has("not in its zone"));
}

TEST_CASE("a hold is shut by any stack on its covers and a pinned container goes back") {
  const auto instance =
      vessel_with(R"({"tiers": 1, "under": [1]}, {"tiers": 1, "on": [1, 2]}, {"tiers": 1})",
                  box("a", R"("origin": 0, "place": [2, 1], "pinned": true)") + "," + box("b"));
  CHECK(first_port(instance, "1,load,b,,,1,1,\n") == Has("stack 2 has cargo on it"));
  CHECK(first_port(instance, "1,lift,a,2,1,,,\n1,reload,a,,,3,1,\n") ==
        Has("pinned to ship stack 2"));
  const Plan plan = plan_of(instance,
                            "1,lift,a,2,1,,,\n1,load,b,,,1,1,\n1,reload,a,,,2,1,\n3,discharge,a,2,"
                            "1,,,\n3,discharge,b,1,1,,,\n");
  CHECK(assess(instance, plan).cover_lifts == 1);
}

TEST_CASE("in a yard a container is relocated onto its own length and only to uncover a load") {
  const auto instance =
      vessel_with(R"({"tiers": 3})",
                  box("a", R"("place": [1, 1])") + "," + box("b", R"("place": [1, 2])") + "," +
                      box("c", twenty + R"(, "place": [2, 1])"),
                  R"(, "yards": [{"stacks": 3, "tiers": 2}, {}])");
  CHECK(first_port(instance, "1,relocate,b,1,2,2,2,\n") == Has("another length"));
  CHECK(first_port(instance, "1,relocate,b,1,2,3,1,\n") == Has("nothing under it was loaded"));
  CHECK(first_port(instance, "1,relocate,b,1,2,3,1,\n1,load,a,1,1,1,1,\n") == "legal");
}

TEST_CASE("in a yard nothing is relocated onto a container that bears nothing") {
  const auto instance = vessel_with(
      R"({"tiers": 3})",
      box("a", R"("place": [1, 1])") + "," + box("b", R"("destination": 2, "place": [1, 2])") +
          "," + box("flat", R"("stackable": false, "destination": 2, "place": [2, 1])"),
      R"(, "yards": [{"stacks": 2, "tiers": 2}, {}])");
  CHECK(first_port(instance, "1,relocate,b,1,2,2,2,\n") == Has("nothing may stand on \"flat\""));
  CHECK(solve(instance, {.iterations = 20}).relocations == Relocations{1, 0});
}

TEST_CASE("a slot over an empty footing is no free slot") {
  const std::string single = R"("tiers": 1, "lengths": [20], "halves": 1, "bay": 1, "row": 0)";
  const auto instance =
      vessel_with("{" + single + R"(, "first_tier": 2, "footing": true, "under": [1]}, {)" +
                      single + R"(, "first_tier": 4, "on": [1], "zones": ["z"]})",
                  box("a", twenty + R"(, "zone": "z")"));
  CHECK(assess(instance, plan_of(instance, "")).left_ashore.at(0).reason ==
        vessel::Reason::no_room);
}

TEST_CASE("containers that differ in weight alone each get their own reason") {
  std::string cargo;
  for (const int tonnes : {31, 9, 21, 10, 30, 11, 20, 40, 5})
    cargo += (cargo.empty() ? "" : ",") +
             box(std::to_string(tonnes), fmt::format(R"("reefer": true, "weight": {})", tonnes));
  const auto instance = vessel_with(
      R"({"tiers": 1, "plugs": [1], "max_weight_40": 10}, {"tiers": 1, "max_weight_40": 20}, {"tiers": 1, "max_weight_40": 30})",
      cargo + "," + box("dry"));
  std::vector<vessel::Reason> reasons;
  for (const auto& left :
       assess(instance, plan_of(instance, "1,load,dry,,,3,1,\n3,discharge,dry,3,1,,,\n"))
           .left_ashore)
    reasons.push_back(left.reason.value());
  using enum vessel::Reason;
  CHECK(reasons == std::vector{unsuited, passed_over, no_room, passed_over, no_room, no_plug,
                               no_plug, unsuited, passed_over});
}

TEST_CASE("a leg is balanced to the millimetre") {
  const auto unbalanced = [](double highest) {
    const auto instance =
        vessel_with(R"({"tiers": 2, "z": 1})",
                    box("a", twenty + R"(, "height": 3)") + "," + box("b", twenty) + "," +
                        box("c", R"("height": 2, "weight": 9)"),
                    fmt::format(R"(, "balance": [{{}}, {{"z": [0, {}]}}])", highest));
    return assess(instance,
                  plan_of(instance, side_by_side + "1,load,c,,,1,2,\n3,discharge,c,1,2,,,\n3,"
                                                   "discharge,a,1,1,,,1\n3,discharge,b,1,1,,,2\n"))
        .unbalanced_legs;
  };
  CHECK(unbalanced(4.999).empty());
  CHECK(unbalanced(4.998) == std::vector{1});
}

TEST_CASE("what is left ashore has a reason and must be stated truly") {
  const auto instance =
      vessel_with(R"({"tiers": 1, "zones": ["z"]}, {"tiers": 1})",
                  box("a") + "," + box("b", R"("zone": "y")") + "," + box("c", R"("zone": "z")") +
                      "," + box("d", R"("reefer": true)") + "," + box("e"));
  Plan plan = plan_of(instance, "1,load,a,,,1,1,\n3,discharge,a,1,1,,,\n");
  std::vector<vessel::Reason> reasons;
  for (const vessel::LeftAshore& left : assess(instance, plan).left_ashore)
    reasons.push_back(left.reason.value());
  using enum vessel::Reason;
  CHECK(reasons == std::vector{unsuited, no_room, no_plug, passed_over});
  plan.left_ashore = {1, 2, 4};
  CHECK(check(instance, plan).value().rule == Has("omits \"d\""));
}

}  // namespace
}  // namespace restow::test
