#include "paper/milp/files/start_file.hpp"

namespace restow::milp {

void write_start(const LinearModel& model, const Values& values, SolverFormat format,
                 TextWriter& out) {
  const std::int64_t objective = model.objective(values);
  const auto for_each_variable = [&](auto before, auto after) {
    for (Column column = 0; column < model.size(); ++column) {
      before(column);
      model.write_name(column, out);
      after(column);
    }
  };
  const auto nothing = [](Column /*column*/) {};
  const auto value = [&](Column column) { out.write(" ", values[column], "\n"); };

  switch (format) {
    case SolverFormat::cplex:
      out.write(
          "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
          "<CPLEXSolutions version=\"1.2\">\n <CPLEXSolution version=\"1.2\">\n"
          "  <header problemName=\"restow\" solutionName=\"start\" solutionIndex=\"0\"/>\n  "
          "<variables>\n");
      for_each_variable([&](Column /*column*/) { out.write("   <variable name=\""); },
                        [&](Column column) {
                          out.write("\" index=\"", column, "\" value=\"", values[column], "\"/>\n");
                        });
      out.write("  </variables>\n </CPLEXSolution>\n</CPLEXSolutions>\n");
      return;
    case SolverFormat::gurobi:
      out.write("# MIP start\n# Objective value = ", objective, "\n");
      for_each_variable(nothing, value);
      return;
    case SolverFormat::highs:
      out.write("Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective ",
                objective, "\n# Columns ", model.size(), "\n");
      for_each_variable(nothing, value);
      return;
    case SolverFormat::cbc:
      out.write("Feasible - objective value ", objective, "\n");
      for_each_variable([&](Column column) { out.write(column, " "); }, value);
      return;
  }
}

}  // namespace restow::milp
