#include "shared/io/workbook/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/workbook/xml.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow::workbook {
namespace {

// As many as a spreadsheet has.
constexpr int most_rows = 1 << 20;
constexpr int most_columns = 1 << 14;

/// Gathers the text of a cell or a shared string: its value or its runs, without any phonetic
/// guide.
class TextGatherer {
 public:
  void start(std::string_view name) {
    in_guide_ |= name == "rPh";
    in_text_ = !in_guide_ && (name == "t" || name == "v");
  }
  void end(std::string_view name) {
    in_guide_ &= name != "rPh";
    in_text_ = false;
  }
  void add(std::string_view text) {
    if (in_text_) text_ += text;
  }
  /// On one line.
  std::string take() {
    std::ranges::replace_if(text_, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    return std::string(trimmed(replaced(std::exchange(text_, {}), "_x000D_", "")));
  }

 private:
  std::string text_;
  bool in_text_ = false;
  bool in_guide_ = false;
};

/// 1 for "A7", 28 for "AB7".
int column_of(std::string_view reference) {
  int column = 0;
  for (const char letter :
       reference.substr(0, std::min<std::size_t>(reference.find_first_of("0123456789"), 4)))
    column = 26 * column + (letter & 0x1F);
  return column;
}

class SheetReader {
 public:
  explicit SheetReader(const std::vector<std::string>& strings) : strings_(strings) {}

  std::string read(std::string_view xml) {
    read_xml(xml, {[this](const Element& element) { start(element); },
                   [this](std::string_view name) {
                     text_.end(name);
                     if (name == "c") add(value());
                   },
                   [this](std::string_view text) { text_.add(text); }});
    // Rows are filled up as a spreadsheet would save them, unless a stray cell lies far out.
    constexpr int widest_filled = 256;
    std::string csv;
    int line = 1;
    for (const Row& row : rows_) {
      csv.append(row.number - std::exchange(line, row.number + 1), '\n').append(row.text);
      csv.append(width_ <= widest_filled ? width_ - row.columns : 0, ',') += '\n';
    }
    return csv;
  }

 private:
  struct Row {
    int number = 0;
    int columns = 1;
    std::string text{};
  };

  void start(const Element& element) {
    text_.start(element.name);
    if (element.name == "row") {
      advance(row_, parse_number<int>(element["r"]).value_or(row_ + 1), most_rows);
      column_ = 0;
    } else if (element.name == "c") {
      advance(column_, element["r"].empty() ? column_ + 1 : column_of(element["r"]), most_columns);
      type_ = element["t"];
      has_formula_ = false;
    }
    has_formula_ |= element.name == "f";
  }

  void advance(int& index, int next, int most) const {
    if (next <= index || next > most) refuse_damaged();
    index = next;
  }

  [[noreturn]] void refuse_damaged() const {
    throw InputError(fmt::format("the sheet is damaged near row {}; save it again", row_));
  }

  std::string value() {
    std::string text = text_.take();
    if (text.empty()) {
      if (!has_formula_ || type_ == "str") return text;
      throw InputError(fmt::format(
          "row {}: a formula has no saved result; open the workbook in a spreadsheet and save it",
          row_));
    }
    if (type_ == "b") return text == "0" ? "FALSE" : "TRUE";
    if (type_ == "s") {
      const auto index = parse_number<std::size_t>(text);
      if (!index || *index >= strings_.size()) refuse_damaged();
      return strings_[*index];
    }
    // A spreadsheet shows 15 digits, and so 24.1 for 24.099999999999998.
    const auto number = type_.empty() || type_ == "n" ? parse_number<double>(text) : std::nullopt;
    return number ? fmt::format("{:.15g}", *number) : text;
  }

  void add(const std::string& cell) {
    if (cell.empty()) return;
    if (rows_.empty() || rows_.back().number != row_) rows_.push_back({row_});
    Row& row = rows_.back();
    if (row_ == 0 || column_ < row.columns) refuse_damaged();
    size_ += column_ - row.columns + std::ssize(cell);
    if (size_ > limits::workbook_bytes)
      throw InputError(past_limit("the sheet's text", limits::workbook_bytes >> 20, "MiB"));
    row.text.append(column_ - std::exchange(row.columns, column_), ',') += csv::escaped(cell);
    width_ = std::max(width_, column_);
  }

  const std::vector<std::string>& strings_;
  std::vector<Row> rows_;
  int width_ = 1;
  std::int64_t size_ = 0;
  // The cell in hand.
  int row_ = 0;
  int column_ = 0;
  std::string type_;
  bool has_formula_ = false;
  TextGatherer text_;
};

}  // namespace

std::vector<std::string> shared_strings(std::string_view xml) {
  std::vector<std::string> strings;
  TextGatherer text;
  read_xml(xml, {[&](const Element& element) { text.start(element.name); },
                 [&](std::string_view name) {
                   text.end(name);
                   if (name == "si") strings.push_back(text.take());
                 },
                 [&](std::string_view piece) { text.add(piece); }});
  return strings;
}

std::string sheet_as_csv(std::string_view xml, const std::vector<std::string>& strings) {
  return SheetReader(strings).read(xml);
}

}  // namespace restow::workbook
