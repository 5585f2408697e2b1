#include "io/csv.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/text.hpp"
#include "model/wording.hpp"
#include "restow/error.hpp"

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

std::string cell(std::string_view text) {
  std::string content = needs_guard(text) ? "'" : "";
  content += text;
  if (content.find_first_of(",;\t\r\n\"") == std::string::npos && trimmed(content) == content) {
    return content;
  }
  std::string wrapped = "\"";
  for (const char c : content) wrapped.append(c == '"' ? 2 : 1, c);
  return wrapped + '"';
}

std::string_view unguarded(std::string_view cell) {
  return cell.starts_with('\'') && needs_guard(cell) ? cell.substr(1) : cell;
}

}  // namespace restow::csv
