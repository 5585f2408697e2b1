#pragma once

#include <string_view>

#include "paper/milp/compact/compact_model.hpp"
#include "paper/milp/model/model.hpp"
#include "restow/exact.hpp"

namespace restow::milp {

/// The checked plan in values that satisfy the model.
[[nodiscard]] Imported import_values(const Instance& instance, const Model& model,
                                     const Values& values);
[[nodiscard]] Imported import_values(const Instance& instance, const CompactModel& model,
                                     const Values& values);

/// The plan in a solver's solution of any of the models. Throws InputError if it is no solution of
/// one for this instance.
[[nodiscard]] Imported import_solution(const Instance& instance, std::string_view text,
                                       std::int64_t most_variables);

}  // namespace restow::milp
