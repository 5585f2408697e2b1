// What the commands do, through the public headers alone.

#include <cmath>
#include <numeric>

#include "restow/any.hpp"
#include "restow/exact.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/report.hpp"
#include "restow/vessel/solve.hpp"
#include "support/sandbox.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("either ship's instances and plans are the same in memory as on disk") {
  const Sandbox sandbox;
  for (const char* file : {"docs/examples/under-way.json", "docs/examples/barge.json"}) {
    const auto try_out = [&]<class Kind>(const Kind& instance) {
      write_instance(instance, sandbox.path("instance.json"));
      const std::string text = format_instance(instance);
      CHECK(text == sandbox.read("instance.json"));
      const AnyInstance again = read_any({.cargo_in_memory = {{"copy", text}}});
      CHECK(std::get<Kind>(again.instance).voyage() == instance.voyage());

      const Plan plan = solve(instance, {.method = Method::hr1}).plan;
      write_plan(instance, plan, sandbox.path("plan.csv"));
      CHECK(format_plan(instance, plan, FileFormat::csv) == sandbox.read("plan.csv"));
      CHECK(parse_plan(instance, format_plan(instance, plan)).ports == plan.ports);

      write_report(instance, plan, sandbox.path("page.html"));
      sandbox.run("restow report instance.json plan.csv -o command.html");
      CHECK(format_report(instance, parse_plan(instance, sandbox.read("plan.csv"))) ==
            sandbox.read("command.html"));
      CHECK(sandbox.read("page.html") == Has("</html>"));
      CHECK(refusal([&] { static_cast<void>(format_report(instance, Plan{})); }) ==
            Has("the plan is illegal"));
    };
    std::visit(try_out, read_any({{source_path(file)}}).instance);
  }
}

TEST_CASE("a file in memory is named in messages and keeps its names for yard stacks") {
  const MemoryFile list{"bookings", "container,origin,destination,stack,tier\na,X,Y,B7,1\n"};
  CHECK(refusal([&] { static_cast<void>(read_any({.cargo_in_memory = {list}})); }) ==
        Has("bookings: the file does not give the ship's size"));
  CHECK(read_any({.cargo_in_memory = {list}}, {.stacks = 1, .tiers = 1}).yard_stack_names.at(0) ==
        std::vector<std::string>{"B7"});
  CHECK(refusal([] { static_cast<void>(read_any({})); }) == Has("no file"));
}

TEST_CASE("a result names the options that its method ignored") {
  using Names = std::vector<std::string>;
  CHECK(solve(coaster(), {.method = Method::hr1, .runs = 5, .iterations = 5}).ignored_options ==
        Names{"runs", "iterations"});
  CHECK(solve(coaster(), {.method = Method::hr2, .runs = 5, .initial = Plan{}}).ignored_options ==
        Names{"initial"});
  CHECK(solve(coaster()).ignored_options.empty());
}

TEST_CASE("a plan's values satisfy each model's arrays and come back as a plan") {
  const Instance instance = read_instance(source_path("docs/examples/under-way.json"));
  const Plan plan = solve(instance, {.method = Method::hr1}).plan;
  for (const auto formulation : {Formulation::full, Formulation::ship_only, Formulation::compact}) {
    const ExactModel model(instance, {formulation});
    const ModelArrays arrays = model.arrays();
    std::vector<double> values = model.encode(plan);
    CHECK(count_variables(instance, {formulation}) == static_cast<double>(values.size()));
    CHECK(model.variable_names().size() == values.size());
    CHECK(model.size().nonzeros == arrays.starts.back());
    CHECK(std::inner_product(values.begin(), values.end(), arrays.costs.begin(), 0.0) ==
          static_cast<double>(count_relocations(plan).total()));
    int broken = 0;
    for (std::size_t row = 0; row < arrays.least.size(); ++row) {
      double sum = 0;
      for (auto term = arrays.starts[row]; term < arrays.starts[row + 1]; ++term)
        sum += arrays.coefficients[term] * values[arrays.variables[term]];
      broken += sum < arrays.least[row] || sum > arrays.most[row] ? 1 : 0;
    }
    CHECK(broken == 0);

    std::string start;
    model.write_start(plan, SolverFormat::gurobi, [&](std::string_view part) { start += part; });
    CHECK(parse_solution(instance, start).plan == model.decode(values).plan);
    const auto objection = [&] {
      return refusal([&] { static_cast<void>(model.decode(values)); });
    };
    values.assign(values.size(), 0);
    CHECK(objection() == Has("the values break"));
    values[0] = std::nan("");
    CHECK(objection() == Has("value 1 is nan"));
    values.pop_back();
    CHECK(objection() == Has("values for a model of"));
  }
}

}  // namespace
}  // namespace restow::test
