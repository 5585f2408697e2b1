#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "io/csv/csv.hpp"
#include "text/faults.hpp"

namespace restow::csv {

struct Column {
  /// Its name, then other headings that mean the same, all in lower case. In a file, anything but
  /// letters and digits is ignored. Where several are present, the earliest here is used.
  std::vector<std::string_view> headings;
  bool required = false;
};

/// Rows under a header. The delimiter and the header's line are found by looking for the headings,
/// so titles above it and columns that nobody asked for do no harm.
class Table {
 public:
  using Warn = std::function<void(const std::string&)>;

  /// How many of the required columns the best candidate for a header has.
  [[nodiscard]] static int header_matches(std::string_view text, std::span<const Column> columns);

  /// Throws InputError unless a row near the top has every required column, once. `warn` is told
  /// where two headings could each mean one column.
  Table(std::string_view text, std::span<const Column> columns, const Warn& warn = {});

  [[nodiscard]] std::int64_t estimate_rows() const { return rows_.estimate_remaining(); }

  /// Moves to the next sound row. Rows that do not line up with the header become faults.
  bool next();

  [[nodiscard]] bool has(int column) const { return positions_[column] != absent; }
  /// The current row's cell in `column`; empty if it has none.
  [[nodiscard]] std::string_view operator[](int column) const {
    return positions_[column] < rows_.cells().size() ? rows_.cells()[positions_[column]] : "";
  }
  /// The cell as a number from `least` to `most`. Anything else, blanks too, becomes a fault.
  [[nodiscard]] std::optional<int> number(int column, int least, int most);

  [[nodiscard]] std::int64_t line() const { return rows_.line(); }
  [[nodiscard]] Faults& faults() { return faults_; }

 private:
  static constexpr std::size_t absent = std::string_view::npos;

  void locate_columns(const Warn& warn);
  [[nodiscard]] bool row_lines_up();

  std::span<const Column> columns_;
  Rows rows_;
  std::vector<std::string> header_;
  std::vector<std::size_t> positions_;  // of each column in a row
  Faults faults_;
};

}  // namespace restow::csv
