#include "paper/io/matrix/matrix.hpp"

#include <algorithm>

#include "paper/io/matrix/grid.hpp"
#include "paper/io/matrix/square.hpp"
#include "restow/limits.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

class MatrixReader {
 public:
  explicit MatrixReader(MatrixGrid grid) : grid_(std::move(grid)), ports_(grid_.ports) {}

  Voyage read() {
    check_size();
    Voyage voyage{.ports = ports_,
                  .port_names = port_names(),
                  .ship = {grid_.stacks, grid_.tiers, HeightLimit::none}};
    voyage.yards.resize(ports_);
    const std::vector<int> origins = origin_of_each_row();
    for (std::size_t row = 0; row < origins.size(); ++row) {
      voyage.yards[origins[row]].cargo.destinations = read_row(grid_.rows[row], origins[row]);
    }
    voyage.yards.pop_back();
    faults_.throw_if_any();
    return voyage;
  }

 private:
  void check_size() {
    const MatrixGrid::Row& last = grid_.rows.back();
    if (ports_ > limits::ports) {
      faults_.stop("line {}: {}", grid_.rows[0].line,
                   past_limit(fmt::format("a row of {} counts", ports_), limits::ports, "ports"));
    }
    for (const MatrixGrid::Row& row : grid_.rows) {
      const auto extra =
          row.cells.begin() + std::min<std::ptrdiff_t>(ports_, std::ssize(row.cells));
      if (std::ssize(row.cells) >= ports_ &&
          std::all_of(extra, row.cells.end(), [](const std::string& cell) { return cell.empty(); }))
        continue;
      faults_.add("line {}: {} for {}; give one for each{}", row.line,
                  counted(std::ssize(row.cells), "count"), counted(ports_, "port"),
                  &row == &last ? ", or is the file cut off?" : "");
    }
    faults_.throw_if_any();
    const auto rows = std::ssize(grid_.rows);
    if (ports_ < 2 || (rows != ports_ && rows != ports_ - 1)) {
      faults_.stop("line {}: the matrix has {} for {}; it needs one for each origin{}", last.line,
                   counted(rows, "row"), counted(ports_, "port"),
                   rows < ports_ ? "; is the file cut off?" : ", and nothing under them");
    }
  }

  [[nodiscard]] std::vector<std::string> port_names() const {
    std::vector<std::string> names = grid_.column_labels;
    if (names.empty() && std::ssize(grid_.rows) == ports_ && !grid_.rows[0].label.empty()) {
      for (const MatrixGrid::Row& row : grid_.rows) names.push_back(row.label);
    }
    const bool numbers = std::ranges::all_of(
        names, [](const std::string& name) { return whole_number(name).has_value(); });
    return numbers ? std::vector<std::string>{} : names;
  }

  /// Rows that bear the columns' labels may come in any order. Others are taken as they come.
  std::vector<int> origin_of_each_row() {
    std::vector<std::string> unclaimed(grid_.column_labels.size());
    std::ranges::transform(grid_.column_labels, unclaimed.begin(), lower_case);
    const bool by_label = std::ranges::any_of(grid_.rows, [&](const MatrixGrid::Row& row) {
      return std::ranges::count(unclaimed, lower_case(row.label)) > 0;
    });
    std::vector<int> origins;
    for (const MatrixGrid::Row& row : grid_.rows) {
      if (!by_label) {
        origins.push_back(static_cast<int>(origins.size()));
        continue;
      }
      const auto column = std::ranges::find(unclaimed, lower_case(row.label));
      if (column == unclaimed.end()) {
        faults_.stop("line {}: no column is left for the row {}; label rows and columns alike",
                     row.line, quote(row.label));
      }
      column->clear();
      origins.push_back(static_cast<int>(column - unclaimed.begin()));
    }
    for (int port = 0; by_label && port < ports_ - 1; ++port) {
      if (!unclaimed[port].empty())
        faults_.add("there is no row for {}; add one, even if it is all zeros",
                    quote(grid_.column_labels[port]));
    }
    return origins;
  }

  /// Where zeros are written out, an empty cell is more likely a lost count than another zero.
  [[nodiscard]] bool writes_zeros() const {
    return std::ranges::any_of(grid_.rows, [](const MatrixGrid::Row& row) {
      return std::ranges::count(row.cells, "0") > 0;
    });
  }

  std::vector<Port> read_row(const MatrixGrid::Row& row, int origin) {
    std::vector<Port> destinations;
    for (int port = 0; port < ports_; ++port) {
      const std::string& cell = row.cells[port];
      if (cell == "-" || (cell.empty() && (port <= origin || !writes_zeros()))) continue;
      const std::int64_t count = whole_number(cell).value_or(-1);
      if (count < 0) {
        faults_.add(
            "line {}, column {}: {} is not a count; give a whole number from 0 up, without "
            "separators",
            row.line, port + 1, cell.empty() ? "an empty cell" : quote(cell));
      } else if (count > 0 && port <= origin) {
        faults_.add(
            "line {}: {} from port {} to port {}; a destination must be after its origin, and rows "
            "are origins{}",
            row.line, counted(count, "container"), origin + 1, port + 1,
            port == origin
                ? fmt::format("; if the columns begin with port 2, add the line \"N: {}\"",
                              ports_ + 1)
                : "");
      } else if (count > limits::containers - containers_) {
        faults_.stop("line {}: {}", row.line,
                     past_limit(fmt::format("with the count {}, the cargo", grouped(count)),
                                limits::containers, "containers"));
      } else {
        containers_ += count;
        destinations.insert(destinations.end(), count, static_cast<Port>(port));
      }
    }
    return destinations;
  }

  const MatrixGrid grid_;
  const int ports_;
  std::int64_t containers_ = 0;
  Faults faults_;
};

}  // namespace

std::optional<Voyage> parse_matrix(std::string_view text, const ReadOptions& options) {
  std::optional<MatrixGrid> grid = read_matrix_grid(text);
  if (!grid) return std::nullopt;
  const bool meant = is_meant_as_matrix(*grid);
  try {
    make_square(*grid, options);
    return MatrixReader(std::move(*grid)).read();
  } catch (const InputError&) {
    if (meant) throw;
    return std::nullopt;
  }
}

}  // namespace restow
