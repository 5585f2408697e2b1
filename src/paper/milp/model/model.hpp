#pragma once

#include <cstdint>
#include <vector>

#include "paper/milp/model/constraints.hpp"
#include "restow/plan.hpp"

namespace restow::milp {

/// The paper's model with the corrections of docs/exact-model.md. The instance must outlive it.
class Model final : public LinearModel {
 public:
  /// With `stowage`, a legal plan, the ship's variables are fixed as in it, and only yard
  /// relocations count. The variables must have passed require_size().
  explicit Model(Variables variables, const Plan* stowage = nullptr);

  [[nodiscard]] const Variables& variables() const { return variables_; }

  [[nodiscard]] std::string_view title() const override {
    return "The MPSP-CRP model of Junqueira et al.";
  }
  [[nodiscard]] Column size() const override { return variables_.size(); }
  [[nodiscard]] int cost(Column column) const override { return costs_[column]; }
  [[nodiscard]] int lower(Column column) const override { return lower_[column]; }
  [[nodiscard]] int upper(Column column) const override { return upper_[column]; }
  void write_name(Column column, TextWriter& out) const override {
    variables_.write_name(column, out);
  }
  void for_each_constraint(const ConstraintSink& sink) const override;

 private:
  void fix(Column column, bool value) { lower_[column] = upper_[column] = value ? 1 : 0; }
  void set_up_ship(const Plan* stowage);
  void set_up_yard(int o);
  void set_up_relocations(int o, Slot from, Slot to);

  Variables variables_;
  std::vector<std::uint8_t> costs_;
  std::vector<std::uint8_t> lower_;
  std::vector<std::uint8_t> upper_;
};

}  // namespace restow::milp
