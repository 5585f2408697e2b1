#pragma once

#include "vessel/io/load_list/weights.hpp"
#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

/// Reads what the rows of a table say of their containers, but for ids, ports and places. Faults go
/// to the table.
class RowReader {
 public:
  /// A bay plan may have any length, since its bays say which.
  enum class Purpose : std::uint8_t { load_list, bay_plan };

  RowReader(csv::Table& table, const ReadOptions& options, Purpose purpose);

  [[nodiscard]] bool has_types() const { return !type_columns_.empty(); }
  /// The cells that give the current row's type, the best first.
  [[nodiscard]] std::vector<std::string_view> type_cells() const;

  /// The current row as one container.
  [[nodiscard]] Particulars read();
  /// The same but for its weight, and of the type `name` if that is not empty. In a row of `mixed`
  /// types, a temperature is only for the reefers.
  [[nodiscard]] Particulars read_as(std::string_view name, bool mixed);

  struct Weight {
    std::optional<std::int64_t> kilograms;
    load_list::Column column;
    bool lacks_tare = false;
  };
  /// Of a row of `count` containers.
  [[nodiscard]] Weight read_weight(int count);

  /// One part of read_as().
  void read_hazards(Particulars& found);

  /// Warns of what the rows said against themselves, or left open.
  void finish() const;

 private:
  [[nodiscard]] std::optional<ContainerType> leading_type(std::span<const std::string_view> cells,
                                                          std::string& code);
  void read_type(std::string_view name, Particulars& found);
  void read_height(ContainerType& type);
  void read_status(Particulars& found);
  void read_plug(Particulars& found);
  void read_gauge(Particulars& found);
  [[nodiscard]] bool says(std::size_t position, std::initializer_list<std::string_view> words);
  [[nodiscard]] bool says(load_list::Column source, std::initializer_list<std::string_view> words);
  void complain(std::size_t position, std::string_view fault);
  [[nodiscard]] std::size_t position_of(load_list::Column source) const {
    return table_.header().matches[source].position;
  }

  csv::Table& table_;
  const ReadOptions& options_;
  Purpose purpose_;
  WeightColumn verified_;
  WeightColumn gross_;
  WeightColumn net_;
  WeightColumn tare_;
  std::vector<std::size_t> type_columns_;
  int contradicted_ = 0;  // rows
  int without_tare_ = 0;
  int with_range_ = 0;
};

}  // namespace restow::vessel
