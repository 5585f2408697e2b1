#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "restow/vessel/io.hpp"
#include "shared/io/load_list/columns.hpp"

namespace restow::vessel {

/// Blank, "-", "N/A", "TBA" and the like.
[[nodiscard]] bool is_placeholder(std::string_view cell);

/// Reads one column of weights. Their unit is in the cell, in a column of units or in the heading;
/// failing that, all must be plainly tonnes or plainly kilograms.
class WeightColumn {
 public:
  WeightColumn(csv::Table& table, load_list::Column column, const ReadOptions& options)
      : table_(table), column_(column), options_(options) {}

  /// Of the table's current row. Nothing if it is blank, or after a fault.
  [[nodiscard]] std::optional<Kilograms> read();

 private:
  [[nodiscard]] std::optional<double> evident_unit(double amount);
  void complain(std::string_view fault);

  csv::Table& table_;
  load_list::Column column_;
  const ReadOptions& options_;
  std::optional<double> assumed_unit_;
  bool warned_of_size_ = false;
};

}  // namespace restow::vessel
