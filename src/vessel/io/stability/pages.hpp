// Finds the tables of a stability booklet on its pages, and reads their figures in tonnes and
// metres.

#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "restow/io.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/faults.hpp"

namespace restow::vessel::booklet {

/// A sheet of a workbook, or a CSV file.
struct Page {
  std::string name;  // for messages; may be empty
  std::string text;
};

/// The columns of one kind of table. A row that has all the required ones is its header.
using Layout = std::vector<csv::Column>;

struct Heading {
  std::string text;
  int column = -1;   // in the layout
  std::string unit;  // in lower case
};

/// What turns a figure in that unit into tonnes and metres, if it is known. Volumes are of sea
/// water.
[[nodiscard]] std::optional<double> factor_of(std::string unit);

/// One row of a table.
class Entry {
 public:
  Entry(std::string place, std::vector<Heading> headings, std::vector<std::string> cells,
        bool decimal_commas)
      : place_(std::move(place)),
        headings_(std::move(headings)),
        cells_(std::move(cells)),
        decimal_commas_(decimal_commas) {}

  /// Its page and line.
  [[nodiscard]] const std::string& place() const { return place_; }
  [[nodiscard]] std::string_view text(int column) const;
  /// Of each cell of that column that is not blank. One that is no number is a fault.
  [[nodiscard]] std::vector<double> figures(int column, Faults& faults) const;
  [[nodiscard]] std::optional<double> figure(int column, Faults& faults) const;
  /// Here a blank is a fault as well.
  [[nodiscard]] double needed(int column, Faults& faults) const;

 private:
  std::string place_;
  std::vector<Heading> headings_;
  std::vector<std::string> cells_;  // as many
  bool decimal_commas_;
};

/// By layout: the rows of all its tables. Warns of tables and columns that are not used.
[[nodiscard]] std::vector<std::vector<Entry>> find_tables(std::span<const Page> pages,
                                                          std::span<const Layout> layouts,
                                                          const ReadOptions& options);

}  // namespace restow::vessel::booklet
