#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "shared/io/workbook/workbook.hpp"

namespace restow::workbook {

/// What the rest of a workbook says about the cells of its sheets.
struct SheetContext {
  std::vector<std::string> strings{};
  std::vector<bool> date_styles{};
  bool from_1904 = false;
  /// It asks for a full calculation, as programs do that write 0 for a result they do not know.
  bool uncalculated = false;
};

struct SheetText {
  std::string csv;  // each line has the number of its row
  std::vector<std::string> warnings;
};

/// A cell without a usable value reads as its error, such as "#N/A", as "#DATE 2026-01-02" or as
/// "#UNCALCULATED", since its column may not be needed. `known`, if given, finds the header.
[[nodiscard]] SheetText read_sheet(std::string_view xml, const SheetContext& context,
                                   HeaderTest known);

}  // namespace restow::workbook
