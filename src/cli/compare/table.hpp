#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace restow::cli {

enum class TableFormat : std::uint8_t { terminal, csv, markdown, latex };

/// Lays out a table one row at a time, so that each can be shown as soon as it is known.
class TableWriter {
 public:
  struct Column {
    std::string heading;
    std::size_t width;  // on a terminal, at least
    bool is_number;
  };
  using Row = std::vector<std::string>;

  TableWriter(TableFormat format, std::vector<Column> columns)
      : format_(format), columns_(std::move(columns)) {}

  [[nodiscard]] std::string head() const;
  [[nodiscard]] std::string row(const Row& cells) const;
  /// Sets the totals apart.
  [[nodiscard]] std::string rule() const;
  [[nodiscard]] std::string foot() const;

 private:
  [[nodiscard]] std::string cell(std::size_t column, const std::string& text) const;

  TableFormat format_;
  std::vector<Column> columns_;
};

}  // namespace restow::cli
