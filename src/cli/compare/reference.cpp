#include "cli/compare/reference.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cli/console/terminal.hpp"
#include "cli/process/interrupt.hpp"
#include "restow/limits.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/files/decode.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {

struct ReferenceRow {
  std::int64_t line = 0;
  std::vector<std::string> cells{};

  /// Empty past the row's end.
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : "";
  }
};

namespace {

constexpr std::string_view stacks_heading = "stacks_override";

std::vector<ReferenceRow> rows_of(std::string_view text) {
  const char delimiter = csv::likeliest_delimiter(
      text, "\t;|,",
      [](const std::vector<std::string_view>& cells) { return cells.size() > 1 ? 1 : 0; });
  std::vector<ReferenceRow> rows;
  for (csv::Rows source(text, delimiter); source.next();)
    rows.push_back({source.line(), {source.cells().begin(), source.cells().end()}});
  return rows;
}

/// The column of the first of `headings` that `row` has.
std::optional<std::size_t> find_heading(const ReferenceRow& row,
                                        std::initializer_list<std::string_view> headings) {
  for (const std::string_view heading : headings) {
    const std::string key = csv::heading_key(heading);
    const auto found = std::ranges::find(row.cells, key, csv::heading_key);
    if (!key.empty() && found != row.cells.end()) return found - row.cells.begin();
  }
  return std::nullopt;
}

}  // namespace

class Reference::Reader {
 public:
  Reader(std::string_view text, std::string source)
      : rows_(rows_of(text)), source_(std::move(source)) {
    auto header = std::ranges::find_if(rows_, [](const ReferenceRow& row) {
      return row.cells.size() > 1 &&
             find_heading(row, {"instance", "best_known", "reference", stacks_heading});
    });
    if (header == rows_.end())
      header = std::ranges::find_if(rows_, [](const ReferenceRow& row) { return !row[1].empty(); });
    if (header == rows_.end()) faults_.stop("it needs a column of instances and one of values");
    header_ = *header;
    rows_.erase(rows_.begin(), header + 1);
    names_ = find_heading(header_, {"instance", "file"}).value_or(0);
    stacks_ = find_heading(header_, {stacks_heading});
    for (const ReferenceRow& row : rows_)
      by_name_.emplace(lower_case(csv::unguarded(row[names_])), &row);
  }

  /// Settles the columns to show, and returns their headings.
  std::vector<std::string> choose(const std::optional<std::string>& wanted) {
    std::vector<std::size_t> others;
    std::vector<std::string> headings;
    for (std::size_t column = 0; column < header_.cells.size(); ++column) {
      if (column == names_ || column == stacks_ || header_[column].empty()) continue;
      others.push_back(column);
      headings.push_back(lower_case(header_[column]));
    }
    if (others.empty() && (wanted || !stacks_))
      faults_.stop("line {}: there is no column of values", header_.line);
    if (wanted) {
      const std::vector<std::string_view> known(headings.begin(), headings.end());
      for (const std::string_view heading : split(*wanted, ',')) {
        const auto column = find_heading(header_, {heading});
        shown_.push_back(column ? *column : others[match("column", heading, known)]);
      }
    } else if (!others.empty()) {
      shown_.push_back(find_heading(header_, {"best_known", "reference"}).value_or(others.front()));
    }
    headings.clear();
    for (const std::size_t column : shown_) headings.push_back(lower_case(header_[column]));
    return headings;
  }

  std::vector<Entry> entries_for(const std::vector<ComparedFile>& files) {
    std::vector<Entry> entries;
    std::vector<const ReferenceRow*> used;
    std::vector<std::string_view> absent;
    for (const ComparedFile& file : files) {
      const ReferenceRow* row = row_of(file);
      entries.push_back(entry_of(row != nullptr ? *row : ReferenceRow{}));
      if (row != nullptr) {
        used.push_back(row);
      } else {
        absent.emplace_back(file.name);
      }
    }
    faults_.throw_if_any();
    for (const std::size_t column : shown_) warn_of_unsummed(used, column);
    // A table that only sets ships is expected to list few instances.
    if (absent.size() == files.size() || (!absent.empty() && !shown_.empty())) {
      warn(fmt::format("{}: there is no row for {}{}; rows are named after the instances' files",
                       source_, quote(absent.front()),
                       absent.size() > 1 ? fmt::format(" or {} more", absent.size() - 1) : ""));
    }
    return entries;
  }

 private:
  const ReferenceRow* row_of(const ComparedFile& file) {
    for (const std::string& name :
         {file.name, file.path.filename().string(), file.path.stem().string()}) {
      const std::string key = lower_case(name);
      if (key == lower_case(header_[names_]) && key != "instance")
        faults_.stop("line {}: the table needs a header, such as \"instance,best_known\"",
                     header_.line);
      const auto [first, end] = by_name_.equal_range(key);
      if (first == end) continue;
      for (auto again = std::next(first); again != end; ++again) {
        if (again->second->cells != first->second->cells)
          faults_.add("line {}: {} is also on line {}; keep one row", again->second->line,
                      quote(name), first->second->line);
      }
      return first->second;
    }
    return nullptr;
  }

  /// A column of words has no total to spoil, so only a column with figures gets the warning.
  void warn_of_unsummed(const std::vector<const ReferenceRow*>& rows, std::size_t column) const {
    const auto has_digit = [&](const ReferenceRow* row) {
      return (*row)[column].find_first_of("0123456789") != std::string_view::npos;
    };
    const auto unsummed = std::ranges::find_if(rows, [&](const ReferenceRow* row) {
      return !(*row)[column].empty() && !real_number((*row)[column]);
    });
    if (unsummed == rows.end() || std::ranges::none_of(rows, has_digit)) return;
    warn(
        fmt::format("{}: line {}: {} is left out of the totals, which take only plain numbers that "
                    "cannot mean thousands",
                    source_, (*unsummed)->line, quote((**unsummed)[column])));
  }

  Entry entry_of(const ReferenceRow& row) {
    Entry entry;
    for (const std::size_t column : shown_) {
      const std::string_view text = row[column];
      entry.values.push_back({std::string(text), real_number(text)});
    }
    if (!stacks_ || row[*stacks_].empty()) return entry;
    const std::int64_t stacks = whole_number(row[*stacks_]).value_or(0);
    if (stacks < 1 || stacks > limits::ship_stacks)
      faults_.add("line {}: {} is not a number of stacks", row.line, quote(row[*stacks_]));
    entry.stacks = static_cast<int>(stacks);
    return entry;
  }

  std::vector<ReferenceRow> rows_;  // under the header
  std::string source_;
  Faults faults_;
  ReferenceRow header_;
  std::size_t names_ = 0;  // these three are columns
  std::optional<std::size_t> stacks_;
  std::vector<std::size_t> shown_;
  std::multimap<std::string, const ReferenceRow*> by_name_;  // in lower case
};

Reference::Reference(const Arguments& arguments, const std::vector<ComparedFile>& files)
    : entries_(files.size()) {
  const auto path = arguments.text("reference");
  if (!path && arguments.has("reference-columns"))
    throw InputError("--reference-columns needs --reference");
  if (!path) return;
  const NothingToSave reading;
  parse_file(*path, [&](std::string bytes) {
    Reader reader(decode_text(std::move(bytes), {}), input_name(*path));
    headings_ = reader.choose(arguments.text("reference-columns"));
    entries_ = reader.entries_for(files);
  });
}

}  // namespace restow::cli
