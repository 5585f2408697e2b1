#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "paper/milp/linear/constraint.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::milp {

/// A value for each variable.
using Values = std::vector<std::int32_t>;

/// An integer program that minimises relocations, as files and solvers see it.
class LinearModel {
 public:
  virtual ~LinearModel() = default;

  [[nodiscard]] virtual std::string_view title() const = 0;
  [[nodiscard]] virtual Column size() const = 0;
  [[nodiscard]] virtual int cost(Column column) const = 0;
  /// 0, unless the variable is fixed.
  [[nodiscard]] virtual int lower(Column column) const = 0;
  [[nodiscard]] virtual int upper(Column column) const = 0;
  virtual void write_name(Column column, TextWriter& out) const = 0;
  /// Generates the constraints, in the same order each time.
  virtual void for_each_constraint(const ConstraintSink& sink) const = 0;

  [[nodiscard]] bool fixed(Column column) const { return lower(column) == upper(column); }
  /// In the order of the columns.
  void for_each_name(const TextWriter::Sink& visit) const;
  [[nodiscard]] std::int64_t objective(const Values& values) const;
  /// The name of the first variable or constraint whose bounds `values` break.
  [[nodiscard]] std::optional<std::string> first_broken(const Values& values) const;
};

}  // namespace restow::milp
