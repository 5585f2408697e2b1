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
  SequencedPlan made =
      decode(model.variables(), checked_values(model, named, [&](const std::string& name) {
               return model.variables().find(name);
             }));
  return {std::move(made.plan), !model.variables().parts().yards && yards_matter(instance),
          made.repair_lifts};
}

Imported from_compact_model(const Instance& instance, const std::vector<NamedValue>& named,
                            std::int64_t most_variables) {
  const CompactModel model(instance, most_variables);
  std::unordered_map<std::string_view, std::optional<Column>> columns;
  for (const NamedValue& one : named) columns.try_emplace(one.name);
  Column column = 0;
  TextWriter namer([&](std::string_view name) {
    if (const auto found = columns.find(name); found != columns.end()) found->second = column;
  });
  for (; column < model.size(); ++column) {
    model.write_name(column, namer);
    namer.flush();
  }

  const ShipSpace space(instance, ShipSpace::Depth::whole);
  const Layout layout = model.decode(
      space, checked_values(model, named, [&](const std::string& name) { return columns[name]; }));
  Random random(0);
  SequencedPlan made = deliver(Stowage(space, layout, random), 0, [] { return false; });
  return {std::move(made.plan), yards_matter(instance), made.repair_lifts};
}

}  // namespace

Imported import_solution(const Instance& instance, std::string_view text,
                         std::int64_t most_variables) {
  const std::vector<NamedValue> named = parse_solution(text);
  Imported imported = !named.empty() && CompactModel::owns(named.front().name)
                          ? from_compact_model(instance, named, most_variables)
                          : from_papers_model(instance, named, most_variables);
  if (const auto violation = check(instance, imported.plan)) {
    throw std::logic_error("a solution of the model gave an illegal plan: " + violation->message);
  }
  return imported;
}

}  // namespace restow::milp
