#pragma once

#include "vessel/io/load_list/weights.hpp"
#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

/// Reads what the rows of a table say of their containers, but for ids, ports and places.
class RowReader {
 public:
  struct Row {
    Particulars particulars;
    ContainerType type;
  };

  RowReader(csv::Table& table, const ReadOptions& options)
      : table_(table),
        options_(options),
        verified_(table, load_list::verified_weight, options),
        gross_(table, load_list::weight, options) {}

  /// The table's current row. Faults go to the table.
  [[nodiscard]] Row read();
  /// Warns of what the rows did not say.
  void finish() const;

 private:
  void read_type(Row& row);
  void read_height(ContainerType& type);
  void read_cooling(Row& row);
  void read_hazard(Particulars& particulars);
  [[nodiscard]] bool says(load_list::Column source, std::initializer_list<std::string_view> words);

  csv::Table& table_;
  const ReadOptions& options_;
  WeightColumn verified_;
  WeightColumn gross_;
  // Rows.
  int weightless_ = 0;
  int plugged_by_type_ = 0;
  int contradicted_ = 0;
};

}  // namespace restow::vessel
