#pragma once

#include <string>

#include "restow/io.hpp"
#include "shared/io/workbook/workbook.hpp"

namespace restow {

/// A text file's content as UTF-8, without a byte-order mark. Every text format is read through it.
///
/// Unicode is recognised. Anything else is taken as `options.encoding`, or with a warning as
/// Windows-1252. A workbook gives a sheet as CSV, chosen with `known`.
/// Throws InputError for an empty file, and for one that is not text.
[[nodiscard]] std::string decode_text(std::string bytes, const ReadOptions& options,
                                      HeaderTest known = nullptr);

}  // namespace restow
