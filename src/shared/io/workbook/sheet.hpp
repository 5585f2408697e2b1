#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace restow::workbook {

/// The texts that the cells of all sheets refer to by number.
[[nodiscard]] std::vector<std::string> shared_strings(std::string_view xml);

/// A worksheet as CSV, in which each line has the number of its row.
[[nodiscard]] std::string sheet_as_csv(std::string_view xml,
                                       const std::vector<std::string>& strings);

}  // namespace restow::workbook
