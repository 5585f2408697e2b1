#include "paper/milp/linear/linear_model.hpp"

namespace restow::milp {

void LinearModel::for_each_name(const TextWriter::Sink& visit) const {
  TextWriter namer(visit);
  for (Column column = 0; column < size(); ++column) {
    write_name(column, namer);
    namer.flush();
  }
}

std::int64_t LinearModel::objective(const Values& values) const {
  std::int64_t total = 0;
  for (Column column = 0; column < size(); ++column)
    total += std::int64_t{cost(column)} * values[column];
  return total;
}

std::optional<std::string> LinearModel::first_broken(const Values& values) const {
  for (Column column = 0; column < size(); ++column) {
    if (values[column] < lower(column) || values[column] > upper(column))
      return written_text([&](TextWriter& out) { write_name(column, out); });
  }
  std::optional<std::string> broken;
  for_each_constraint([&](const Constraint& constraint) {
    std::int64_t sum = 0;
    for (const auto [column, coefficient] : constraint.terms)
      sum += std::int64_t{coefficient} * values[column];
    const bool holds =
        sum == constraint.bound ||
        constraint.sense == (sum < constraint.bound ? Sense::at_most : Sense::at_least);
    if (!holds && !broken) broken = constraint.name;
  });
  return broken;
}

}  // namespace restow::milp
