// Finds the header of a table, and tells which of its columns is which.

#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace restow::csv {

/// A column that a reader wants, and the headings that people give it.
///
/// Each heading is a pattern: groups with spaces between them, of which each offers words with `|`
/// between them. "load|loading port |code" matches "Load Port" and "LOADING_PORT_CODE". Only
/// letters and digits count, in any case. Where several columns match, the earliest pattern wins.
struct Column {
  std::string_view name;
  std::vector<std::string_view> headings{};
  /// Headings that may mean something else, and are taken for want of a better.
  std::vector<std::string_view> vague_headings{};
  bool required = false;
  /// Every column that matches counts, and not just the best.
  bool pooled = false;
};

/// Whether a heading_key() matches a pattern, as Column describes them.
[[nodiscard]] bool fits(std::string_view key, std::string_view pattern);

struct Header {
  static constexpr std::size_t absent = std::string_view::npos;

  /// Where a wanted column is.
  struct Match {
    std::size_t position = absent;
    bool vague = false;
    bool twice = false;                 // another column has the same heading
    std::vector<std::size_t> rivals{};  // other columns that match
  };

  char delimiter = ',';
  std::int64_t first_line = 0;  // a header may take two rows
  std::int64_t last_line = 0;
  std::vector<std::string> headings{};  // as people would read them
  std::vector<Match> matches{};         // for each wanted column
  int required_found = 0;
  int found = 0;
};

/// Of the first rows, under each usual delimiter, the first that has the most required columns.
/// Titles above it and columns that nobody asked for do no harm.
[[nodiscard]] Header find_header(std::string_view text, std::span<const Column> columns);

/// The first few of `cells` in quotation marks, for a message.
[[nodiscard]] std::string sample_of(std::span<const std::string> cells);

}  // namespace restow::csv
