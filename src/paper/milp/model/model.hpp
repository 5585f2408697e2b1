#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "paper/milp/model/constraints.hpp"
#include "restow/plan.hpp"

namespace restow::milp {

/// The paper's model with the corrections of docs/exact-model.md. The instance must outlive it.
class Model {
 public:
  /// With `stowage`, a legal plan, the ship's variables are fixed as in it, and only yard
  /// relocations count. The variables must have passed require_size().
  explicit Model(Variables variables, const Plan* stowage = nullptr);

  [[nodiscard]] const Variables& variables() const { return variables_; }
  [[nodiscard]] Column size() const { return variables_.size(); }
  /// 0 or 1.
  [[nodiscard]] int cost(Column column) const { return costs_[column]; }
  [[nodiscard]] int lower(Column column) const { return lower_[column]; }
  [[nodiscard]] int upper(Column column) const { return upper_[column]; }
  [[nodiscard]] bool fixed(Column column) const { return lower(column) == upper(column); }

  /// Generates the constraints, in the same order each time.
  void for_each_constraint(const ConstraintSink& sink) const;

  [[nodiscard]] std::int64_t objective(const Values& values) const;
  /// The name of the first fixed variable or constraint that `values` break.
  [[nodiscard]] std::optional<std::string> first_broken(const Values& values) const;

 private:
  void fix(Column column, bool value) { lower_[column] = upper_[column] = value ? 1 : 0; }
  void set_up_ship(const Plan* stowage);
  void set_up_yard(int o);
  void set_up_relocations(int o, Slot from, Slot to);

  Variables variables_;
  Values costs_;
  Values lower_;
  Values upper_;
};

}  // namespace restow::milp
