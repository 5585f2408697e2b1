#pragma once

#include <map>
#include <string>
#include <string_view>

#include "shared/io/load_list/list.hpp"
#include "shared/io/load_list/reading.hpp"
#include "vessel/io/load_list/row_reader.hpp"

namespace restow::vessel {

/// A load list for a vessel. It is read first, and put into a voyage once the route is known.
class VesselList {
 public:
  /// `origin` is that of all rows if no column gives it. `text` must outlive the list.
  VesselList(std::string_view text, const std::string& origin, const ReadOptions& options);

  [[nodiscard]] const load_list::Entries& entries() { return list_.entries(); }

  /// The voyage has its ports and a yard for each, and `route` is their names or numbers.
  void add_to(Voyage& voyage, const std::vector<std::string>& route, ListReading& reading);

 private:
  void add_port(Voyage& voyage, int port, load_list::List::Group& group, ListReading& reading);

  load_list::List list_;
  std::map<std::int64_t, RowReader::Row> rows_;  // by line
};

}  // namespace restow::vessel
