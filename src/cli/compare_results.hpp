#pragma once

#include "cli/compare_inputs.hpp"
#include "cli/table.hpp"
#include "restow/solve.hpp"

namespace restow::cli {

/// The table of `compare`: shows each row as it comes, and keeps each method's totals.
class Results {
 public:
  Results(const Arguments& arguments, const std::vector<std::filesystem::path>& files,
          const Reference& reference);

  /// `figures` are the columns from the relocations on.
  void add(const std::filesystem::path& file, Method method, std::uint64_t seed,
           const TableLayout::Row& figures);
  void finish();

 private:
  struct Sum {
    double value = 0;
    int count = 0;
  };
  struct Totals {
    Method method;
    std::vector<Sum> sums;
  };

  [[nodiscard]] std::string ending(const TableLayout& layout) const;
  /// The file is replaced whole each time, so it is always a complete table.
  void save() const;

  std::vector<TableLayout::Column> columns_;
  std::string file_;
  TableLayout layout_;
  TableLayout screen_;
  std::string text_;
  std::vector<Totals> totals_;
};

}  // namespace restow::cli
