#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace restow::workbook {

/// For each cell style in the workbook's styles, whether it shows a number as a date or a time.
[[nodiscard]] std::vector<bool> date_styles(std::string_view xml);

/// "2026-01-02" for a count of days, or "08:06" for less than one.
[[nodiscard]] std::string date_text(double days, bool from_1904);

/// The same for a date or a time as ISO 8601 writes it.
[[nodiscard]] std::string iso_date_text(std::string_view text);

}  // namespace restow::workbook
