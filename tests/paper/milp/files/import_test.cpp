#include <algorithm>
#include <array>

#include "paper/milp/files/import.hpp"
#include "paper/milp/files/solution_file.hpp"
#include "paper/milp/files/start_file.hpp"
#include "paper/milp/model/encode.hpp"
#include "paper/milp/model/model.hpp"
#include "support/random_plan.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

Plan imported(const Instance& instance, const std::string& text) {
  return milp::import_solution(instance, text, 1'000'000).plan;
}

TEST_CASE("a start in each solver's format imports as a plan of the same cost") {
  using enum SolverFormat;
  for_all_instances(30, smallest, {5, 3, 4, 2, 3}, [](const Instance& instance) {
    const Plan plan = random_plan(instance, 1);
    const milp::Model model{milp::Variables(instance, {})};
    return std::ranges::all_of(std::array{cplex, gurobi, highs, cbc}, [&](SolverFormat format) {
      const Plan read =
          imported(instance, written_text([&](TextWriter& out) {
                     milp::write_start(model, milp::encode(model.variables(), plan), format, out);
                   }));
      return verdict(instance, read) == "legal" &&
             count_relocations(read) == count_relocations(plan);
    });
  });
}

TEST_CASE("a solution for the ship alone gets its yards sequenced") {
  for_all_instances(100, smallest, modest, [](const Instance& instance) {
    const Plan plan = random_plan(instance, 1);
    const milp::Model model{milp::Variables(instance, {.yards = false})};
    const std::string text = written_text([&](TextWriter& out) {
      milp::write_start(model, milp::encode(model.variables(), plan), SolverFormat::gurobi, out);
    });
    const Imported read = milp::import_solution(instance, text, 1'000'000);
    return verdict(instance, read.plan) == "legal" &&
           count_relocations(read.plan).ship - read.repair_lifts <= count_relocations(plan).ship;
  });
}

Instance one_container() {
  return instance_from(
      R"({"ports": 2, "ship": {"stacks": 2, "tiers": 1}, "yards": [{"loose": [2]}]})");
}

TEST_CASE("solutions are read as each solver writes them") {
  for (const std::string text :
       {"<?xml version = \"1.0\"?>\n<CPLEXSolution version=\"1.2\">\n<header\n "
        "objectiveValue=\"0\"/>\n"
        "<linearConstraints><constraint name=\"cargo_1_2\" index=\"0\" "
        "slack=\"0\"/></linearConstraints>\n<variables>\n"
        "<variable name=\"w_1_2_2_1_1\" index=\"0\" value=\"-0\"/>\n"
        "<variable name=\"w_1_2_2_1_2\" index=\"1\" value=\"0.99999999999999989\"/>\n"
        "<variable value='1' name='u_1_1_2'/>\n</variables>\n</CPLEXSolution>\n",
        "# Solution for model relocations\r\n# Objective value = 0\r\nw_1_2_2_1_1 "
        "1e-09\r\nw_1_2_2_1_2 1\r\nu_1_1_2 1\r\n",
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 0\n# Columns "
        "-2\nw_1_2_2_1_2 1 1\nu_1_1_2 1 3\n"
        "\n# Dual solution values\nNone\n\n# Basis\nu_1_1_1 4\n",
        "Optimal - objective value 0.00000000\n      1 w_1_2_2_1_2      1     0\n**    3 u_1_1_2   "
        " 1.0000001     0\n"}) {
    CHECK(imported(one_container(), text).ports[0] ==
          std::vector<Move>{{Action::load, 0, {}, {1, 0}}});
  }
}

TEST_CASE("what is not a solution is refused with the reason") {
  const auto reason = [](const std::string& text) {
    return refusal([&] { imported(one_container(), text); });
  };
  CHECK(reason("w_1_2_2_1_1 0.5\n") == Has("line 1: \"w_1_2_2_1_1\" is \"0.5\", not 0 or 1"));
  CHECK(reason("w_1_2_2_1_1 1\n") == Has("the values break occupied_1_1_1"));
  CHECK(reason("#\nw_1_2_2_1_3 1\n") == Has("line 2: the model has no variable \"w_1_2_2_1_3\""));
  CHECK(reason("Infeasible - objective value 0\n") == Has("found no solution"));
  CHECK(reason("<CPLEXSolution><variables><variable name=\"u_1") == Has("cut off"));
  CHECK(reason("Problem:    restow\nRows:       3\n") == Has("GLPK's format"));
  CHECK(reason("c Problem:    restow\nc Rows:       3\n") == Has("GLPK's format"));
  CHECK(reason("hello\n") == Has("no values"));
}

}  // namespace
}  // namespace restow::test
