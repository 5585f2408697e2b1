#include <array>
#include <cstdlib>
#include <utility>

#include "paper/milp/files/model_file.hpp"

namespace restow::milp {
namespace {

/// Some readers limit the length of a line.
constexpr int terms_a_line = 6;

void write_term(const LinearModel& model, Term term, std::size_t position, TextWriter& out) {
  out.write(position > 0 && position % terms_a_line == 0 ? "\n " : "",
            term.coefficient < 0 ? " - " : " + ");
  if (std::abs(term.coefficient) != 1) out.write(std::abs(term.coefficient), " ");
  model.write_name(term.column, out);
}

// Declaring a fixed variable binary would give it back the bounds 0 and 1.
bool is_binary(const LinearModel& model, Column column) {
  return model.lower(column) == 0 && model.upper(column) == 1;
}

void write_names(const LinearModel& model, std::string_view section, bool binary, TextWriter& out) {
  for (Column column = 0; column < model.size(); ++column) {
    if (is_binary(model, column) != binary) continue;
    out.write(std::exchange(section, ""), " ");
    model.write_name(column, out);
    out.write("\n");
  }
}

}  // namespace

void write_lp(const LinearModel& model, TextWriter& out) {
  out.write("\\ ", model.title(), ", written by restow\nMinimize\n relocations:");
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
    if (is_binary(model, column)) continue;
    out.write(" ");
    model.write_name(column, out);
    out.write(model.fixed(column) ? " = " : " <= ", model.upper(column), "\n");
  }
  write_names(model, "Binaries\n", true, out);
  write_names(model, "Generals\n", false, out);
  out.write("End\n");
}

}  // namespace restow::milp
