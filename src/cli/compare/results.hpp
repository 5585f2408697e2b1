#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/compare/reference.hpp"
#include "cli/compare/table.hpp"
#include "restow/solve.hpp"
#include "restow/vessel/check.hpp"

namespace restow::cli {

[[nodiscard]] Choices<TableFormat> table_formats();

/// The table of `compare`: shows each row as it comes, and keeps each method's totals.
class Results {
 public:
  struct Run {
    std::size_t file;
    Method method;
    std::uint64_t seed;
    std::int64_t relocations;
    std::int64_t bound;
    Seconds time;
    vessel::Outcome outcome;  // empty for the paper's ship
  };

  /// `files` and `reference` must outlive it. `vessels` adds the columns that only they need.
  Results(const Arguments& arguments, const std::vector<ComparedFile>& files,
          const Reference& reference, const std::vector<Method>& methods, bool vessels);

  void add(const Run& run);
  void finish();

 private:
  struct Sum {
    double value = 0;
    int count = 0;
  };
  struct Totals {
    Method method;
    std::vector<Sum> sums;  // of the columns from the relocations on
  };

  /// Whether every total that is shown is over as many runs as the others.
  [[nodiscard]] bool totals_are_alike() const;
  [[nodiscard]] std::string ending(const TableWriter& writer) const;
  /// The file is replaced whole each time, so it is always a complete table.
  void save() const;

  const std::vector<ComparedFile>& files_;
  const Reference& reference_;
  bool vessels_;
  std::string output_;
  TableWriter file_writer_;
  TableWriter screen_writer_;
  std::string text_;  // the head and the rows so far, in file_writer_
  std::vector<Totals> totals_;
};

}  // namespace restow::cli
