#include <array>
#include <cstdlib>

#include "paper/milp/files/model_file.hpp"

namespace restow::milp {
namespace {

/// Some readers limit the length of a line.
constexpr int terms_a_line = 6;

void write_term(const Model& model, Term term, std::size_t position, TextWriter& out) {
  out.write(position > 0 && position % terms_a_line == 0 ? "\n " : "",
            term.coefficient < 0 ? " - " : " + ");
  if (std::abs(term.coefficient) != 1) out.write(std::abs(term.coefficient), " ");
  model.variables().write_name(term.column, out);
}

void write_names(const Model& model, std::string_view section, bool fixed, TextWriter& out) {
  for (Column column = 0; column < model.size(); ++column) {
    if (model.fixed(column) != fixed) continue;
    out.write(std::exchange(section, ""), " ");
    model.variables().write_name(column, out);
    out.write("\n");
  }
}

}  // namespace

void write_lp(const Model& model, TextWriter& out) {
  out.write(
      "\\ The MPSP-CRP model of Junqueira et al., written by restow\nMinimize\n relocations:");
  for (Column column = 0; column < model.size(); ++column)
    write_term(model, {column, model.cost(column)}, column, out);
  out.write("\nSubject To\n");
  model.for_each_constraint([&](const Constraint& constraint) {
    constexpr std::array<std::string_view, 3> senses{" <= ", " = ", " >= "};
    out.write(" ", constraint.name, ":");
    for (std::size_t at = 0; at < constraint.terms.size(); ++at)
      write_term(model, constraint.terms[at], at, out);
    out.write(senses.at(static_cast<std::size_t>(constraint.sense)), constraint.bound, "\n");
  });
  out.write("Bounds\n");
  for (Column column = 0; column < model.size(); ++column) {
    if (!model.fixed(column)) continue;
    out.write(" ");
    model.variables().write_name(column, out);
    out.write(" = ", model.lower(column), "\n");
  }
  // Declaring a fixed variable binary would give it back the bounds 0 and 1.
  write_names(model, "Binaries\n", false, out);
  write_names(model, "Generals\n", true, out);
  out.write("End\n");
}

}  // namespace restow::milp
