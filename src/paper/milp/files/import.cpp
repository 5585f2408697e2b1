#include "paper/milp/files/import.hpp"

#include <algorithm>
#include <stdexcept>

#include "paper/milp/files/solution_file.hpp"
#include "paper/milp/model/decode.hpp"
#include "paper/milp/model/model.hpp"
#include "paper/milp/model/size_limit.hpp"
#include "restow/check.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"

namespace restow::milp {

Imported import_solution(const Instance& instance, std::string_view text,
                         std::int64_t most_variables) {
  const std::vector<NamedOne> ones = parse_solution(text);
  const auto uses = [&](std::string_view letters) {
    return std::ranges::any_of(
        ones, [&](const NamedOne& one) { return one.name.find_first_of(letters) == 0; });
  };
  // The smallest model that has all these variables.
  Variables variables(instance, {.yards = uses("bvxyzq"), .relocations = uses("x")});
  require_size(variables, most_variables);
  const Model model(std::move(variables));

  Faults faults;
  Values values(model.size());
  for (const auto& [name, line] : ones) {
    if (const auto column = model.variables().find(name)) {
      values[*column] = 1;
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

  SequencedPlan made = decode(model.variables(), values);
  if (const auto violation = check(instance, made.plan)) {
    throw std::logic_error("a solution of the model gave an illegal plan: " + violation->message);
  }
  return {std::move(made.plan), !model.variables().parts().yards && yards_matter(instance),
          made.repair_lifts};
}

}  // namespace restow::milp
