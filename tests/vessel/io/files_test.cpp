#include "restow/vessel/construct.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Sandbox, "a vessel's instance and plans come back from their files") {
  for (int seed = 0; seed < 30; ++seed) {
    const vessel::Instance instance(random_vessel_voyage({6, 12, 4, 40}, seed));
    write_instance(instance, path("i.json"));
    CHECK(vessel::read_instance(path("i.json")).voyage() == instance.voyage());
    const Plan plan = single_pass(instance, vessel::hr1_rule);
    for (const char* name : {"p.json", "p.csv"}) {
      write_plan(instance, plan, path(name));
      const Plan read = read_plan(instance, path(name));
      CHECK(read.ports == plan.ports);
      CHECK(read.halves == plan.halves);
    }
    CHECK(read_plan(instance, path("p.json")).left_ashore == plan.left_ashore);
  }
}

TEST_CASE("a fault in a vessel's instance says where and why") {
  const auto fault = [](const std::string& stacks, const std::string& containers,
                        const std::string& more = "") {
    return refusal([&] { vessel_with(stacks, containers, more); });
  };
  const std::string plain = R"({"tiers": 2})";
  CHECK(fault(R"({"tiers": 31})", "") == Has("limit of 30 tiers"));
  CHECK(fault(R"({"tiers": 2, "max_height": "tall"})", "") == Has("max_height"));
  CHECK(fault(R"({"tiers": 2, "halves": 1})", "") == Has("vessel stack 1: a stack of one half"));
  CHECK(fault(R"({"tiers": 2, "on": [1], "under": [1]})", "") == Has("form a loop"));
  CHECK(fault(plain, box("a", R"("weight": 24000)")) == Has("\"a\": its weight is 24000 t"));
  CHECK(fault(plain, box("a", R"("length": 45)")) == Has("20 or 40"));
  CHECK(fault(plain, box("a", R"("origin": 0)")) == Has("needs a place"));
  CHECK(fault(plain, box("a", R"("origin": 0, "length": 20, "place": [1, 1])")) ==
        Has("[stack, tier, half]"));
  CHECK(fault(plain, box("a", R"("origin": 0, "place": [1, 2])")) == Has("floats"));
  CHECK(fault(plain, box("a", R"("place": [1, 1])")) == Has("the yard of port 1 has 0 stacks"));
  CHECK(fault(plain, box("a", R"("origin": 2, "destination": 2)")) == Has("from 3 to 3"));
  CHECK(fault(plain, box("a") + "," + box("a")) == Has("ids must be unique"));
  CHECK(fault(plain, "", R"(, "balance": [{"x": [1, -1]}, {}])") == Has("leg 1: the window for x"));
  CHECK(refusal([] { instance_from(R"({"format": "restow-instance/2"})"); }) ==
        Has("for a real vessel"));
}

const std::string profile = R"(# Ship: bays stacks tiers tcgTollerance
1 1 3 0.1
## Bay: index lcg minShear maxShear maxBending constWeight constWeighVcg
4 12.5 -1 1 1 800 6
### Stack: index tcg
2 -1.25
#### AboveDeck: identifier maxHeight maxWeight20 maxWeight40 vcg
1 5.9 40 50.5 9
#### Cell: tier reefer
11 0
10 1
#### BelowDeck: identifier maxHeight maxWeight20 maxWeight40 vcg
2 3 24 30 1
#### Cell: tier reefer
8 0
)";

struct Benchmarks : Sandbox {
  Benchmarks() { write("ship.txt", profile); }
  vessel::Voyage voyage_of(const std::string& cargo) const {
    write("cargo.txt", cargo);
    return vessel::read_instance(path("cargo.txt"), vessel::read_vessel(path("ship.txt"))).voyage();
  }
};

TEST_CASE_FIXTURE(Benchmarks,
                  "a profile and a load list of Larsen and Pacino are read as they are") {
  const std::string list =
      "# Parameters: nPorts nContainers\n3 2\n# Transport type: id\n0 20 9 DC\n1 40 21 HR\n# "
      "Container: startPort\n0 2 0 4 2 8 2\n1 2 1\n";
  const vessel::Voyage voyage = voyage_of(list);
  CHECK(voyage.vessel.light_weight == 800'000);
  CHECK(voyage.vessel.stacks.at(0) == vessel::Stack{.tiers = 2,
                                                    .max_height = 5900,
                                                    .max_weight_20 = 40'000,
                                                    .max_weight_40 = 50'500,
                                                    .plugs = {1, 0},
                                                    .on = {41},
                                                    .base = {12.5, -1.25, 9},
                                                    .bay = 4,
                                                    .row = 2,
                                                    .first_tier = 10});
  CHECK(voyage.vessel.stacks.at(1).under == std::vector{41});
  CHECK(voyage.containers == std::vector<vessel::Box>{{.id = "1",
                                                       .origin = vessel::aboard,
                                                       .destination = 2,
                                                       .length = 20,
                                                       .weight = 9000,
                                                       .half = Half::aft,
                                                       .place = {1, 0}},
                                                      {.id = "2",
                                                       .origin = 1,
                                                       .destination = 2,
                                                       .height = 2896,
                                                       .weight = 21'000,
                                                       .reefer = true}});
  CHECK(refusal([&] { voyage_of(list.substr(0, list.size() - 6)); }) == Has("cut off"));
  CHECK(refusal([&] { voyage_of(list + "0 2 0 5 2 8 2\n"); }) ==
        Has("line 9: the vessel has no bay 5"));
}

TEST_CASE_FIXTURE(Benchmarks, "a master-planning instance gives its cargo and its windows") {
  std::string text = "2 1 1 1 2\n";
  for (int line = 0; line < 21; ++line) text += line == 2 ? "\n" : "7\n";
  text += "-3\n-2\n19\n-0.1\n0.1\n20 3.0 DC\n40 14.0 HC\n1 2 2 0\n2 1 0 1\n";
  const vessel::Voyage voyage = voyage_of(text);
  CHECK(voyage.balance.at(0) ==
        vessel::Windows{vessel::Window{-3, -2}, vessel::Window{-0.1, 0.1}, vessel::Window{0, 19}});
  CHECK(voyage.containers.size() == 3);
  CHECK(voyage.containers.back() ==
        vessel::Box{.id = "3", .destination = 1, .height = 2896, .weight = 14'000});
  CHECK(refusal([&] { static_cast<void>(vessel::read_instance(path("cargo.txt"))); }) ==
        Has("--vessel"));
}

}  // namespace
}  // namespace restow::test
