#include "shared/io/workbook/workbook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "restow/error.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/io/workbook/archive.hpp"
#include "shared/io/workbook/dates.hpp"
#include "shared/io/workbook/package.hpp"
#include "shared/io/workbook/sheet.hpp"
#include "shared/io/workbook/text.hpp"
#include "shared/io/workbook/xml.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace workbook {
namespace {

class Workbook {
 public:
  struct Sheet {
    std::string name;
    std::string path;
    bool hidden;
  };

  explicit Workbook(std::string_view bytes) : archive_(bytes) {
    const std::string path = find_part(archive_, links_of(archive_, ""), "officeDocument",
                                       ".main+xml", "xl/workbook.xml");
    const auto contents = path.ends_with(".bin") ? std::nullopt : archive_.read(path);
    if (!contents) refuse_other_archive();
    const std::vector<Link> links = links_of(archive_, path);
    read_contents(*contents, links);
    const std::string strings =
        find_part(archive_, links, "sharedStrings", ".sharedStrings+xml", "xl/sharedStrings.xml");
    if (const auto xml = archive_.read(strings)) context_.strings = shared_strings(*xml);
    const std::string styles = find_part(archive_, links, "styles", ".styles+xml", "xl/styles.xml");
    if (const auto xml = archive_.read(styles)) context_.date_styles = date_styles(*xml);
  }

  [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
  [[nodiscard]] SheetText text_of(const Sheet& sheet, HeaderTest known) {
    return read_sheet(part(sheet.path), context_, known);
  }

  /// By its name, or else its number.
  [[nodiscard]] const Sheet& find(std::string_view wanted) const {
    std::vector<std::string> names;
    for (const Sheet& sheet : sheets_) {
      if (lower_case(trimmed(sheet.name)) == lower_case(trimmed(wanted))) return sheet;
      names.push_back(sheet.name);
    }
    const auto number = whole_number(wanted);
    if (number >= 1 && number <= std::ssize(sheets_)) return sheets_[*number - 1];
    throw InputError(
        fmt::format("there is no sheet {}, only {}", quote(wanted), csv::sample_of(names)));
  }

 private:
  [[noreturn]] static void refuse_other_archive() {
    throw InputError(
        "this is a zip archive but no .xlsx workbook; unpack it, or save the sheet as .xlsx or "
        "CSV");
  }

  void read_contents(std::string_view xml, const std::vector<Link>& links) {
    std::map<std::string_view, std::string> paths;
    for (const Link& link : links) {
      if (link.kind == "worksheet") paths.emplace(link.id, link.path);
    }
    bool is_workbook = false;
    read_xml(xml, {[&](const Element& element) {
               const auto says = [&](std::string_view flag) {
                 return element[flag] == "1" || element[flag] == "true";
               };
               is_workbook |= element.name == "workbook";
               context_.from_1904 |= element.name == "workbookPr" && says("date1904");
               context_.uncalculated |= element.name == "calcPr" && says("fullCalcOnLoad");
               constexpr int most_sheets = 1000;
               const auto path = paths.find(element["id"]);
               if (element.name != "sheet" || path == paths.end()) return;
               if (std::ssize(sheets_) == most_sheets)
                 throw InputError(past_limit("the workbook", most_sheets, "sheets"));
               sheets_.push_back({plain_text(std::string(element["name"])), path->second,
                                  element["state"].ends_with("idden")});
             }});
    if (!is_workbook) refuse_other_archive();
    if (sheets_.empty())
      throw InputError("this workbook lacks the links to its sheets; save it again");
  }

  std::string part(const std::string& path) {
    if (auto content = archive_.read(path)) return std::move(*content);
    throw InputError(fmt::format("this workbook lacks its part {}; save it again", quote(path)));
  }

  Archive archive_;
  std::vector<Sheet> sheets_;
  SheetContext context_;
};

SheetText likeliest_sheet(Workbook& book, const ReadOptions& options, HeaderTest known) {
  SheetText chosen;
  std::vector<std::string> candidates;  // the sheets with a known header
  std::optional<std::string> failure;
  for (const Workbook::Sheet& sheet : book.sheets()) {
    try {
      SheetText text = sheet.hidden ? SheetText{} : book.text_of(sheet, known);
      const bool is_known = known != nullptr && known(text.csv);
      if (candidates.empty() && (is_known || chosen.csv.empty())) chosen = std::move(text);
      if (is_known) candidates.push_back(sheet.name);
    } catch (const InputError& error) {
      if (!failure) failure = fmt::format("sheet {}: {}", quote(sheet.name), error.what());
    }
  }
  if (failure && candidates.empty()) throw InputError(*failure);
  if (failure) options.warn("passing over " + *failure);
  if (candidates.size() > 1) {
    options.warn(fmt::format("reading the sheet {} and not {}; --sheet picks another",
                             quote(candidates.front()),
                             csv::sample_of(std::span(candidates).subspan(1))));
  }
  return chosen;
}

}  // namespace
}  // namespace workbook

bool looks_like_workbook(std::string_view bytes) {
  return bytes.starts_with("PK\3\4");
}

std::string workbook_as_csv(std::string_view bytes, const ReadOptions& options, HeaderTest known) {
  workbook::Workbook book(bytes);
  workbook::SheetText sheet = options.sheet.empty()
                                  ? workbook::likeliest_sheet(book, options, known)
                                  : book.text_of(book.find(options.sheet), known);
  for (const std::string& warning : sheet.warnings) options.warn(warning);
  return std::move(sheet.csv);
}

std::vector<NamedSheet> workbook_sheets(std::string_view bytes, const ReadOptions& options) {
  workbook::Workbook book(bytes);
  std::vector<NamedSheet> sheets;
  for (const auto& sheet : book.sheets()) {
    if (sheet.hidden) continue;
    workbook::SheetText text = book.text_of(sheet, nullptr);
    for (const std::string& warning : text.warnings) options.warn(warning);
    sheets.push_back({sheet.name, std::move(text.csv)});
  }
  return sheets;
}

}  // namespace restow
