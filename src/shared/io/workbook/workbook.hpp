#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "restow/io.hpp"

namespace restow {

/// Whether a sheet, as CSV, has a header that its reader knows.
using HeaderTest = bool (*)(std::string_view text);

[[nodiscard]] bool looks_like_workbook(std::string_view bytes);

/// One sheet of an .xlsx workbook as CSV: `options.sheet`, or else the first that is not hidden and
/// has a known header, or else the first with anything on it. Throws InputError.
[[nodiscard]] std::string workbook_as_csv(std::string_view bytes, const ReadOptions& options,
                                          HeaderTest known);

struct NamedSheet {
  std::string name;
  std::string csv;
};
/// Every sheet that is not hidden.
[[nodiscard]] std::vector<NamedSheet> workbook_sheets(std::string_view bytes,
                                                      const ReadOptions& options);

}  // namespace restow
