#include "shared/io/workbook/workbook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "restow/error.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/io/workbook/archive.hpp"
#include "shared/io/workbook/sheet.hpp"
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
    const auto contents = archive_.read("xl/workbook.xml");
    if (!contents)
      throw InputError(
          "this is a zip archive but no .xlsx workbook; unpack it, or save the sheet as .xlsx or "
          "CSV");
    std::map<std::string, std::string, std::less<>> paths;
    std::string strings_path;
    read_xml(part("xl/_rels/workbook.xml.rels"), {[&](const Element& link) {
               const std::string_view target = link["Target"];
               const std::string path = target.starts_with('/') ? std::string(target.substr(1))
                                                                : fmt::format("xl/{}", target);
               if (link["Type"].ends_with("/worksheet")) paths.emplace(link["Id"], path);
               if (link["Type"].ends_with("/sharedStrings")) strings_path = path;
             }});
    read_xml(*contents, {[&](const Element& element) {
      constexpr int most_sheets = 1000;
      const auto path = paths.find(element["id"]);
      if (element.name != "sheet" || path == paths.end()) return;
      if (std::ssize(sheets_) == most_sheets)
        throw InputError(past_limit("the workbook", most_sheets, "sheets"));
      sheets_.push_back(
          {std::string(element["name"]), path->second, element["state"].ends_with("idden")});
    }});
    if (!strings_path.empty()) strings_ = shared_strings(part(strings_path));
  }

  [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
  [[nodiscard]] std::string text_of(const Sheet& sheet) {
    return sheet_as_csv(part(sheet.path), strings_);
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
  std::string part(const std::string& path) {
    if (auto content = archive_.read(path)) return std::move(*content);
    throw InputError(fmt::format("this workbook lacks its part {}; save it again", quote(path)));
  }

  Archive archive_;
  std::vector<Sheet> sheets_;
  std::vector<std::string> strings_;
};

std::string likeliest_sheet(Workbook& book, const ReadOptions& options, HeaderTest known) {
  std::string chosen;
  std::vector<std::string> candidates;  // the sheets with a known header
  std::optional<std::string> failure;
  for (const Workbook::Sheet& sheet : book.sheets()) {
    try {
      std::string text = sheet.hidden ? "" : book.text_of(sheet);
      const bool is_known = known != nullptr && known(text);
      if (candidates.empty() && (is_known || chosen.empty())) chosen = std::move(text);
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
  return options.sheet.empty() ? workbook::likeliest_sheet(book, options, known)
                               : book.text_of(book.find(options.sheet));
}

}  // namespace restow
