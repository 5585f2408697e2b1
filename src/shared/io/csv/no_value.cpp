#include "shared/io/csv/no_value.hpp"

#include <algorithm>
#include <array>

namespace restow::csv {

std::string_view why_no_value(std::string_view cell) {
  if (cell.starts_with("#DATE "))
    return "is a date or a time, as a spreadsheet makes of a code such as 6.1 or 1-2; format the "
           "column as text, and type it again";
  if (cell == "#UNCALCULATED")
    return "is a formula that was never calculated; open the workbook in a spreadsheet, and save "
           "it";
  constexpr std::array errors{"#N/A",  "#REF!",  "#VALUE!", "#DIV/0!", "#NAME?",
                              "#NUM!", "#NULL!", "#SPILL!", "#CALC!",  "#GETTING_DATA",
                              "#NV",   "#WERT!", "#BEZUG!", "#ERROR!"};
  return std::ranges::count(errors, cell) > 0
             ? "is a spreadsheet's error; mend its formula, or type the value"
             : "";
}

}  // namespace restow::csv
