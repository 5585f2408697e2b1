#include "vessel/io/staf/records.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/no_value.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel {

bool Record::has_column(std::string_view heading) const {
  return std::ranges::count(*headings_, csv::heading_key(heading)) > 0;
}

std::string_view Record::operator[](std::string_view heading) const {
  const std::size_t at =
      std::ranges::find(*headings_, csv::heading_key(heading)) - headings_->begin();
  return at < std::min(cells_.size(), headings_->size()) && cells_[at] != "-"
             ? std::string_view(cells_[at])
             : "";
}

std::optional<double> Record::number(std::string_view heading) const {
  constexpr double largest = 1e5;
  const std::string_view text = (*this)[heading];
  if (text.empty() || text == "%") return std::nullopt;
  const auto value = decimal_number(text);
  if (!value || std::abs(*value) > largest)
    refuse(fmt::format(R"({} is {}; give a number, "%" or "-")", heading, quote(text)));
  return value;
}

int Record::whole(std::string_view heading, int least, int most) const {
  if (!has_column(heading)) refuse(fmt::format("the headings above have no {}", heading));
  const auto value = whole_number((*this)[heading]);
  if (value < least || value > most)
    refuse(fmt::format("{} is {}; give a whole number from {} to {}", heading,
                       quote((*this)[heading]), least, most));
  return static_cast<int>(*value);
}

std::optional<bool> Record::flag(std::string_view heading) const {
  const std::string_view text = (*this)[heading];
  if (text.empty() || text == "%") return std::nullopt;
  if (text != "Y" && text != "YES" && text != "N" && text != "NO")
    refuse(fmt::format("{} is {}; give Y or N", heading, quote(text)));
  return text[0] == 'Y';
}

void Record::refuse(const std::string& fault) const {
  throw InputError(fmt::format("line {}: {}", line_, fault));
}

Records parse_records(std::string_view text) {
  const char delimiter = csv::likeliest_delimiter(text, "\t;|,", [](const auto& cells) {
    return cells.front().starts_with("**") ? std::ssize(cells) - 1 : 0;
  });
  Records records;
  std::vector<Record>* part = nullptr;
  std::shared_ptr<Record::Headings> headings;
  for (csv::Rows rows(text, delimiter); rows.next();) {
    std::vector<std::string> cells(rows.cells().size());
    std::ranges::transform(rows.cells(), cells.begin(), upper_case);
    if (cells[0] == "*END" && part != nullptr) return records;
    if (cells[0].starts_with("**")) {
      headings = std::make_shared<Record::Headings>(cells.size());
      std::ranges::transform(cells, headings->begin(), csv::heading_key);
      while (!headings->empty() && headings->back().empty()) headings->pop_back();
    } else if (cells[0].starts_with('*')) {
      part = &records[std::string(trimmed(std::string_view(cells[0]).substr(1)))];
      headings = nullptr;
    } else if (part != nullptr && !csv::begins_comment(cells[0])) {
      if (!headings)
        throw InputError(fmt::format(
            "line {}: no line of headings, which begins \"**\", comes before this", rows.line()));
      while (cells.size() > headings->size() && cells.back().empty()) cells.pop_back();
      if (cells.size() > headings->size())
        throw InputError(fmt::format("line {}: there are {} cells under {}", rows.line(),
                                     cells.size(), counted(std::ssize(*headings), "heading")));
      part->emplace_back(rows.line(), headings, std::move(cells));
    }
  }
  throw InputError("the file has no line *END; is it cut off?");
}

}  // namespace restow::vessel
