// The constraints on the ship alone. Subscripts are the paper's: a container for port d is put at
// tier r of stack c in port o, and taken off in port a.

#include "paper/milp/model/constraints.hpp"
#include "paper/model/segments.hpp"

namespace restow::milp {
namespace {

void conserve_cargo(const Variables& var, int o, int d, int demand,
                    ConstraintBuilder& constraints) {
  var.for_each_cell([&](int r, int c) {
    for (int a = o + 1; a <= d; ++a) constraints.add(var.w(o, d, a, r, c));
    var.for_each_lift(d, o, r, c, [&](Column w) { constraints.add(w, -1); });
  });
  constraints.end("cargo", {o, d}, Sense::equal, demand);
}

void work_cell(const Variables& var, int port, int r, int c, ConstraintBuilder& constraints) {
  var.for_each_stay(r, c, [&](int o, int /*d*/, int a, Column w) {
    if (o <= port && a > port) constraints.add(w);
  });
  constraints.add(var.u(port, r, c), -1);
  constraints.end("occupied", {port, r, c}, Sense::equal, 0);
  if (r < var.instance().floor(c) || r + 1 >= var.instance().ceiling(c)) return;

  constraints.add(var.u(port, r, c));
  constraints.add(var.u(port, r + 1, c), -1);
  constraints.end("no_gap", {port, r, c}, Sense::at_least, 0);

  var.for_each_stay(r, c, [&](int /*o*/, int /*d*/, int a, Column w) {
    if (a == port) constraints.add(w);
  });
  var.for_each_stay(r + 1, c, [&](int o, int /*d*/, int a, Column w) {
    if (o < port && a > port) constraints.add(w);
  });
  constraints.end("uncovered", {port, r, c}, Sense::at_most, 1);
}

}  // namespace

void add_ship_constraints(const Variables& variables, ConstraintBuilder& constraints) {
  const Instance& instance = variables.instance();
  const BySegment<int> demand = yard_demand(instance);
  for_each_segment(instance.ports(), [&](int o, int d) {
    conserve_cargo(variables, o, d, demand(o, d), constraints);
  });
  variables.for_each_cell([&](int r, int c) {
    for (int port = 0; port < instance.legs(); ++port)
      work_cell(variables, port, r, c, constraints);
    variables.for_each_stay(r, c, [&](int o, int /*d*/, int /*a*/, Column w) {
      if (o == Variables::aboard) constraints.add(w);
    });
    constraints.end("aboard", {r, c}, Sense::equal, 1);
  });
}

}  // namespace restow::milp
