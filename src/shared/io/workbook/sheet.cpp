#include "shared/io/workbook/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "restow/error.hpp"
#include "shared/io/workbook/cells.hpp"
#include "shared/io/workbook/dates.hpp"
#include "shared/io/workbook/merges.hpp"
#include "shared/io/workbook/text.hpp"
#include "shared/io/workbook/xml.hpp"
#include "shared/text/numbers.hpp"

namespace restow::workbook {
namespace {

// As many as a spreadsheet has.
constexpr int most_rows = 1 << 20;
constexpr int most_columns = 1 << 14;

/// 1 for "A7", 28 for "AB7".
int column_of(std::string_view reference) {
  int column = 0;
  for (const char letter :
       reference.substr(0, std::min<std::size_t>(reference.find_first_of("0123456789"), 4)))
    column = 26 * column + (letter & 0x1F);
  return column;
}

/// 7 for "AB7", or 0.
int row_of(std::string_view reference) {
  return parse_number<int>(reference.substr(reference.find_last_not_of("0123456789") + 1))
      .value_or(0);
}

class SheetReader {
 public:
  explicit SheetReader(const SheetContext& context) : context_(context) {}

  SheetText read(std::string_view xml, HeaderTest known) {
    read_xml(xml, {[this](const Element& element) { start(element); },
                   [this](std::string_view name) {
                     text_.end(name);
                     if (name == "c") add(value());
                   },
                   [this](std::string_view text) { text_.add(text); }});
    std::vector<std::string> warnings = fill_merged(cells_, std::move(merges_), known);
    return {cells_.as_csv(most_rows + 1), std::move(warnings)};
  }

 private:
  void start(const Element& element) {
    text_.start(element.name);
    if (element.name == "row") {
      advance(row_, parse_number<int>(element["r"]).value_or(row_ + 1), most_rows);
      column_ = 0;
    } else if (element.name == "c") {
      advance(column_, element["r"].empty() ? column_ + 1 : column_of(element["r"]), most_columns);
      type_ = element["t"];
      const std::size_t style = parse_number<std::size_t>(element["s"]).value_or(0);
      is_date_ = style < context_.date_styles.size() && context_.date_styles[style];
      has_formula_ = has_result_ = false;
    } else if (element.name == "mergeCell") {
      add_merge(element["ref"]);
    }
    has_formula_ |= element.name == "f";
    has_result_ |= element.name == "v" || element.name == "is";
  }

  void add_merge(std::string_view range) {
    const std::string_view first = range.substr(0, range.find(':'));
    if (row_of(range) > row_of(first))
      merges_.push_back({std::string(range), column_of(first), row_of(first), row_of(range)});
  }

  void advance(int& index, int next, int most) const {
    if (next <= index || next > most) refuse_damaged();
    index = next;
  }

  [[noreturn]] void refuse_damaged() const {
    throw InputError(fmt::format("the sheet is damaged near row {}; save it again", row_));
  }

  /// Whether the cell is a formula whose saved `result` is none, or only stands in for one.
  [[nodiscard]] bool is_uncalculated(std::string_view result) const {
    if (!has_formula_) return false;
    if (!result.empty())
      return context_.uncalculated && type_ != "s" && parse_number<double>(result) == 0.0;
    return context_.uncalculated || !has_result_ || (type_ != "str" && type_ != "inlineStr");
  }

  std::string value() {
    std::string text = text_.take();
    if (is_uncalculated(text)) return "#UNCALCULATED";
    if (type_ == "e") return text.starts_with('#') ? text : "#VALUE!";
    if (text.empty()) return text;
    if (type_ == "d") return "#DATE " + iso_date_text(text);
    if (type_ == "b") return text == "0" ? "FALSE" : "TRUE";
    if (type_ == "s") {
      const auto index = parse_number<std::size_t>(text);
      if (!index || *index >= context_.strings.size()) refuse_damaged();
      return context_.strings[*index];
    }
    // A spreadsheet shows 15 digits, and so 24.1 for 24.099999999999998.
    const auto number = type_.empty() || type_ == "n" ? parse_number<double>(text) : std::nullopt;
    if (number && is_date_) return "#DATE " + date_text(*number, context_.from_1904);
    return number ? fmt::format("{:.15g}", *number) : text;
  }

  void add(std::string cell) {
    if (cell.empty()) return;
    if (row_ == 0 || column_ == 0) refuse_damaged();
    cells_.add(row_, column_, std::move(cell));
  }

  const SheetContext& context_;
  Cells cells_;
  std::vector<Merge> merges_;
  // The cell in hand.
  int row_ = 0;
  int column_ = 0;
  std::string type_;
  bool is_date_ = false;
  bool has_formula_ = false;
  bool has_result_ = false;
  TextGatherer text_;
};

}  // namespace

SheetText read_sheet(std::string_view xml, const SheetContext& context, HeaderTest known) {
  return SheetReader(context).read(xml, known);
}

}  // namespace restow::workbook
