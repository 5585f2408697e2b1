#include "cli/compare/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shared/io/csv/csv.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

std::string escaped(const std::string& text, std::string_view specials, bool for_latex) {
  std::string safe;
  for (const char c : printable(text)) {
    const bool needs_code = for_latex && std::string_view("\\~^").find(c) != std::string_view::npos;
    if (needs_code) {
      safe += fmt::format("\\symbol{{{}}}", int{c});
      continue;
    }
    if (specials.find(c) != std::string_view::npos) safe += '\\';
    safe += c;
  }
  return safe;
}

}  // namespace

std::string TableWriter::cell(std::size_t column, const std::string& text) const {
  const auto& [heading, width, is_number] = columns_[column];
  const bool plain_number =
      is_number && text.find_first_not_of("0123456789.-") == std::string::npos;
  switch (format_) {
    case TableFormat::csv:
      return plain_number ? text : csv::cell(text);
    case TableFormat::markdown:
      return escaped(text, "\\|*`<[", false);
    case TableFormat::latex:
      return escaped(text, "&%$#_{}", true);
    case TableFormat::terminal:
      break;
  }
  return fmt::format(fmt::runtime(is_number ? "{:>{}}" : "{:<{}}"), printable(text),
                     std::max(width, heading.size()));
}

std::string TableWriter::row(const Row& cells) const {
  Row laid_out;
  for (std::size_t column = 0; column < columns_.size(); ++column)
    laid_out.push_back(cell(column, cells[column]));
  switch (format_) {
    case TableFormat::csv:
      return fmt::format("{}\n", fmt::join(laid_out, ","));
    case TableFormat::markdown:
      return fmt::format("| {} |\n", fmt::join(laid_out, " | "));
    case TableFormat::latex:
      return fmt::format("{} \\\\\n", fmt::join(laid_out, " & "));
    case TableFormat::terminal:
      break;
  }
  return fmt::format("{}\n", fmt::join(laid_out, "  "));
}

std::string TableWriter::head() const {
  Row headings;
  std::string alignment;
  std::string markdown_rule = "|";
  for (const Column& column : columns_) {
    headings.push_back(column.heading);
    alignment += column.is_number ? 'r' : 'l';
    markdown_rule += column.is_number ? " ---: |" : " --- |";
  }
  if (format_ == TableFormat::markdown) return row(headings) + markdown_rule + "\n";
  if (format_ == TableFormat::latex)
    return fmt::format("\\begin{{tabular}}{{{}}}\n\\hline\n{}\\hline\n", alignment, row(headings));
  return row(headings) + rule();
}

std::string TableWriter::rule() const {
  if (format_ == TableFormat::latex) return "\\hline\n";
  if (format_ != TableFormat::terminal) return "";
  return std::string(row(Row(columns_.size())).size() - 1, '-') + "\n";
}

std::string TableWriter::foot() const {
  return format_ == TableFormat::latex ? "\\hline\n\\end{tabular}\n" : "";
}

}  // namespace restow::cli
