#include "shared/io/csv/csv.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "restow/error.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::csv {
namespace {

constexpr std::size_t most_columns = 16'384;  // as many as a spreadsheet has

/// Whether `text`, past any apostrophes, begins as a formula does.
bool needs_guard(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

}  // namespace

bool Rows::next() {
  while (at_ < text_.size()) {
    read_row();
    if (!std::ranges::all_of(cells_, &std::string_view::empty)) return true;
  }
  return false;
}

std::int64_t Rows::estimate_remaining() const {
  std::int64_t rows = 0;
  bool in_quotes = false;
  const bool has_quotes = text_.find('"', at_) != std::string_view::npos;
  const char line_end = text_.find('\n', at_) != std::string_view::npos ? '\n' : '\r';
  for (std::string_view rest = text_.substr(at_); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find(line_end));
    const bool filled = std::ranges::any_of(line, [&](char c) {
      return c != delimiter_ && c != '"' && static_cast<unsigned char>(c) > ' ';
    });
    rows += filled && !in_quotes ? 1 : 0;
    if (has_quotes && std::ranges::count(line, '"') % 2 == 1) in_quotes = !in_quotes;
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
  return rows;
}

void Rows::read_row() {
  cells_.clear();
  unescaped_.clear();
  row_line_ = line_;
  while (true) {
    const std::string_view content = read_cell();
    if (delimiter_ != ' ' || !content.empty()) cells_.push_back(content);
    if (cells_.size() > most_columns) {
      throw InputError(
          fmt::format("line {}: {}", row_line_, past_limit("the row", most_columns, "columns")));
    }
    unterminated_ = at_ == text_.size();
    if (unterminated_) return;
    const char end = text_[at_++];
    if (end != '\n' && end != '\r') continue;
    if (end == '\r' && text_.substr(at_).starts_with('\n')) ++at_;
    ++line_;
    return;
  }
}

std::string_view Rows::read_cell() {
  while (at_ < text_.size() && text_[at_] == ' ') ++at_;
  if (at_ < text_.size() && text_[at_] == '"') return read_quoted();
  const std::size_t start = at_;
  while (at_ < text_.size() && !ends_cell(text_[at_])) ++at_;
  return trimmed(text_.substr(start, at_ - start));
}

std::string_view Rows::read_quoted() {
  const std::size_t opening = at_++;
  std::string& content = unescaped_.emplace_back();
  while (true) {
    const std::size_t mark = text_.find('"', at_);
    if (mark == std::string_view::npos) {
      throw InputError(fmt::format(
          "line {}: a quotation mark is never closed; add the missing one, or is the file cut off?",
          line_));
    }
    content += text_.substr(at_, mark - at_);
    at_ = mark + 1;
    if (!text_.substr(at_).starts_with('"')) break;
    content += text_[at_++];
  }
  line_ += line_at(text_.substr(opening, at_ - opening), at_ - opening) - 1;
  const std::size_t closed = at_;
  while (at_ < text_.size() && !ends_cell(text_[at_])) ++at_;
  if (trimmed(text_.substr(closed, at_ - closed)).empty()) return content;
  return trimmed(text_.substr(opening, at_ - opening));  // the marks were part of the text
}

char likeliest_delimiter(
    std::string_view text, std::string_view delimiters,
    const std::function<std::ptrdiff_t(const std::vector<std::string_view>&)>& score) {
  constexpr int rows_sampled = 200;  // the largest matrix under a long title
  constexpr std::size_t bytes_sampled = 1 << 20;
  char best = delimiters.back();
  std::ptrdiff_t most = 0;
  for (const char delimiter : delimiters) {
    std::ptrdiff_t total = 0;
    try {
      Rows rows(text.substr(0, bytes_sampled), delimiter);
      for (int row = 0; row < rows_sampled && rows.next(); ++row) total += score(rows.cells());
    } catch (const InputError&) {
      continue;  // not readable with this delimiter
    }
    if (total > most) best = delimiter;
    most = std::max(most, total);
  }
  return best;
}

std::string heading_key(std::string_view heading) {
  std::string kept = lower_case(heading);
  std::erase_if(kept, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
  return kept;
}

bool means_total(std::string_view label) {
  constexpr std::array<std::string_view, 6> totals{"total",     "totals",     "subtotal",
                                                   "subtotals", "grandtotal", "sum"};
  const auto is_total = [&](std::string_view word) {
    return std::ranges::count(totals, heading_key(word)) > 0;
  };
  return is_total(label) || is_total(label.substr(0, label.find(' '))) ||
         is_total(label.substr(label.rfind(' ') + 1));
}

std::string cell(std::string_view text) {
  return needs_guard(text) ? escaped(std::string("'").append(text)) : escaped(text);
}

std::string escaped(std::string_view text) {
  const auto is_special = [](char c) {
    return c == ',' || c == ';' || c == '"' || (c >= '\t' && c <= '\r');
  };
  if (std::ranges::none_of(text, is_special) && trimmed(text) == text) return std::string(text);
  std::string wrapped = "\"";
  for (const char c : text) wrapped.append(c == '"' ? 2 : 1, c);
  return wrapped + '"';
}

std::string_view unguarded(std::string_view cell) {
  const bool formula_for_text =
      cell.size() > 3 && cell.starts_with("=\"") && cell.ends_with('"');  // ="007"
  if (formula_for_text) return cell.substr(2, cell.size() - 3);
  return cell.starts_with('\'') && needs_guard(cell) ? cell.substr(1) : cell;
}

}  // namespace restow::csv
