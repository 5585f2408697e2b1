#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "restow/vessel/io.hpp"
#include "shared/io/load_list/columns.hpp"

namespace restow::vessel {

/// Reads one column of weights. Their unit is in the cell, in a column of units or in the heading;
/// failing that, all must be plainly tonnes or plainly kilograms.
class WeightColumn {
 public:
  WeightColumn(csv::Table& table, load_list::Column column, const ReadOptions& options)
      : table_(table), column_(column), options_(options) {}

  /// The kilograms in the table's current row, which has `count` containers: of each, or of all.
  /// Nothing if it is blank, or after a fault.
  [[nodiscard]] std::optional<std::int64_t> read(int count);

 private:
  [[nodiscard]] std::optional<double> evident_unit(double amount, int count);
  void complain(std::string_view fault);

  csv::Table& table_;
  load_list::Column column_;
  const ReadOptions& options_;
  std::optional<double> assumed_unit_;
  bool warned_of_size_ = false;
};

}  // namespace restow::vessel
