#include "paper/milp/files/import.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

#include "paper/milp/compact/compact_model.hpp"
#include "paper/milp/files/solution_file.hpp"
#include "paper/milp/model/decode.hpp"
#include "paper/milp/model/model.hpp"
#include "paper/milp/model/size_limit.hpp"
#include "restow/check.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"

namespace restow::milp {
namespace {

/// `find(name)` gives a variable's column, if the model has it.
template <class Find>
Values checked_values(const LinearModel& model, const std::vector<NamedValue>& named, Find find) {
  Faults faults;
  Values values(model.size());
  for (const auto& [name, value, line] : named) {
    if (const std::optional<Column> column = find(name)) {
      values[*column] = value;
    } else {
      faults.add("line {}: the model has no variable {}; is the solution for another instance?",
                 line, quote(name));
    }
  }
  faults.throw_if_any();
  if (const auto broken = model.first_broken(values)) {
    faults.stop("the values break {} of the model; is the file cut off, or for another instance?",
                *broken);
  }
  return values;
}

Imported from_papers_model(const Instance& instance, const std::vector<NamedValue>& named,
                           std::int64_t most_variables) {
  const auto uses = [&](std::string_view letters) {
    return std::ranges::any_of(
        named, [&](const NamedValue& one) { return one.name.find_first_of(letters) == 0; });
  };
  // The smallest model that has all these variables.
  Variables variables(instance, {.yards = uses("bvxyzq"), .relocations = uses("x")});
  require_size(variables, most_variables);
  const Model model(std::move(variables));
  const auto find = [&](const std::string& name) { return model.variables().find(name); };
  return import_values(instance, model, checked_values(model, named, find));
}

Imported from_compact_model(const Instance& instance, const std::vector<NamedValue>& named,
                            std::int64_t most_variables) {
  const CompactModel model(instance, most_variables);
  std::unordered_map<std::string_view, std::optional<Column>> columns;
  for (const NamedValue& one : named) columns.try_emplace(one.name);
  Column column = 0;
  model.for_each_name([&](std::string_view name) {
    if (const auto found = columns.find(name); found != columns.end()) found->second = column;
    ++column;
  });
  const auto find = [&](const std::string& name) { return columns[name]; };
  return import_values(instance, model, checked_values(model, named, find));
}

Imported checked_import(const Instance& instance, SequencedPlan made, bool has_yards) {
  if (const auto violation = check(instance, made.plan))
    throw std::logic_error("a solution of the model gave an illegal plan: " + violation->message);
  made.plan.method = "import";
  return {std::move(made.plan), !has_yards && yards_matter(instance), made.repair_lifts};
}

}  // namespace

Imported import_values(const Instance& instance, const Model& model, const Values& values) {
  return checked_import(instance, decode(model.variables(), values),
                        model.variables().parts().yards);
}

Imported import_values(const Instance& instance, const CompactModel& model, const Values& values) {
  const ShipSpace space(instance, ShipSpace::Depth::whole);
  Random random(0);
  const Stowage stowage(space, model.decode(space, values), random);
  return checked_import(instance, deliver(stowage, 0, [] { return false; }), false);
}

Imported import_solution(const Instance& instance, std::string_view text,
                         std::int64_t most_variables) {
  const std::vector<NamedValue> named = parse_solution(text);
  return !named.empty() && CompactModel::owns(named.front().name)
             ? from_compact_model(instance, named, most_variables)
             : from_papers_model(instance, named, most_variables);
}

}  // namespace restow::milp
