#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>

#include "shared/io/load_list/list.hpp"
#include "vessel/io/load_list/cargo_list.hpp"
#include "vessel/io/load_list/forecast.hpp"
#include "vessel/io/load_list/row_reader.hpp"

namespace restow::vessel {

/// A load list for a vessel, as a table.
class VesselList final : public CargoList {
 public:
  /// `origin` is that of all rows if no column gives it. `text` must outlive the list.
  VesselList(std::string_view text, const std::string& origin, const ReadOptions& options);

  [[nodiscard]] const load_list::Entries& entries() override { return list_.entries(); }

 private:
  struct Row {
    std::vector<std::pair<Particulars, int>> lots{};  // each with its count
    RowReader::Weight weight{};
    int count = 0;
    int taken = 0;
    std::string lock{};
  };

  [[nodiscard]] std::vector<Lot> lots_of_row(const RowReader& reader);
  int read_row(RowReader& reader, int quantity);
  /// A list of dangerous goods has a row for each substance.
  bool add_substance(RowReader& reader);
  void settle_weights();
  /// The next container of a row.
  [[nodiscard]] Particulars take(Row& row) const;

  void add_containers(Voyage& voyage, const Route& route, ListReading& reading) override;
  void add_port(Voyage& voyage, int port, load_list::List::Group& group, ListReading& reading);

  load_list::List list_;
  std::vector<std::size_t> count_columns_;
  std::map<std::int64_t, Row> rows_;  // by line
  std::array<std::string, 2> last_;   // the id and the destination of the last row
  std::int64_t containers_ = 0;
  bool has_lots_ = false;
  std::map<load_list::Column, WeightBasis> bases_;
  std::map<load_list::Column, bool> is_total_;
};

}  // namespace restow::vessel
