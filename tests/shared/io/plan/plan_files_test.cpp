#include "paper/io/formats.hpp"
#include "paper/model/manifest.hpp"
#include "restow/construct.hpp"
#include "shared/io/plan/plan_csv.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/plan/plan_json.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("a plan that names an unknown container is read and found illegal") {
  const Instance instance = instance_from(
      R"({"ports": 2, "ship": {"stacks": 2, "tiers": 2}, "yards": [{"loose": [2]}]})");
  const Plan plan = parse_plan(manifest_of(instance), R"({"note": 1, "ports": [
    {"port": 1, "moves": [{"action": "load", "container": "01", "to": [1, 1]}]}, {"port": 2, "moves": []}]})");
  CHECK(verdict(instance, plan) ==
        Has("move 1 (load container \"01\"): the instance has no such container"));
}

TEST_CASE("a malformed plan is refused") {
  const auto plan_refusal = [](const std::string& port) {
    return refusal([&] {
      static_cast<void>(parse_plan(manifest_of(coaster()), "{\"ports\": [" + port + "]}"));
    });
  };
  CHECK(plan_refusal(R"({"port": 2, "moves": []})") == Has("found port 2 where 1 is due"));
  CHECK(plan_refusal(R"({"port": 1, "moves": [{"action": "lod", "container": "1"}]})") ==
        Has("did you mean \"load\""));
  CHECK(
      plan_refusal(R"({"port": 1, "moves": [{"action": "load", "container": "1", "to": [1]}]})") ==
      Has("two numbers"));
}

TEST_CASE("a CSV plan reads the same after a spreadsheet has had it") {
  const Instance instance = instance_from(
      R"({"ports": ["Kiel", "Oslo"], "ship": {"stacks": 1, "tiers": 2}, "yards": [{"loose": [2, 2]}]})");
  const Plan plan = parse_plan(
      manifest_of(instance),
      "\xEF\xBB\xBFPlan;;\r\n\r\nAction;Port;Move;Container;From Stack;From Tier;To Stack;To "
      "Tier;Crane\r\n"
      "Discharge;OSLO;2;1;1;1;;;x\r\n LOAD "
      ";1;2.0;2.0;;;1;2;x\r\n\"load\";1;1;\"1\";;;1.0;1;x\r\ndischarge;2;1;2;1;2;;;x\r\n");
  CHECK(plan.ports == single_pass(instance, Hr1Rule{}).ports);
}

TEST_CASE("a plan for another instance or a cut-off one is said to be so") {
  const Instance other = instance_from(
      R"({"ports": 4, "ship": {"stacks": 4, "tiers": 4}, "yards": [{"loose": [4]}, {"loose": []}, {"loose": []}]})");
  const Plan plan = single_pass(coaster(), Hr1Rule{});
  const std::string json =
      written_text([&](TextWriter& out) { write_plan_json(manifest_of(coaster()), plan, out); });
  const std::string csv =
      written_text([&](TextWriter& out) { write_plan_csv(manifest_of(coaster()), plan, out); });
  CHECK(verdict(other, parse_plan(manifest_of(other), json)) == Has("another instance"));
  CHECK(refusal([&] { static_cast<void>(parse_plan(manifest_of(other), csv)); }) ==
        Has("another instance"));
  CHECK(refusal([&] {
          static_cast<void>(parse_plan(manifest_of(coaster()), json.substr(0, json.size() / 2)));
        }) == Has("cut off"));
  CHECK(refusal([&] {
          static_cast<void>(parse_plan(manifest_of(coaster()), csv.substr(0, csv.size() - 8)));
        }) == Has("cut off"));
}

TEST_CASE("a CSV plan names its ports as a load list may") {
  const Instance instance = instance_from(
      R"({"ports": ["Le Havre", "Oslo"], "ship": {"stacks": 1, "tiers": 1}, "yards": [{"loose": [2]}]})");
  const Plan plan = parse_plan(manifest_of(instance),
                               "port,action,container,from_stack,from_tier,to_stack,to_tier\n"
                               "LE  HAVRE,load,1,,,1,1\noslo,discharge,1,1,1,,\n");
  CHECK(verdict(instance, plan) == "legal");
}

}  // namespace
}  // namespace restow::test
