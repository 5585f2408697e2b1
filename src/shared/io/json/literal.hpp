#pragma once

#include <string>
#include <string_view>

namespace restow::json {

/// `text` as a JSON string, quotation marks included. Control characters are escaped, so the result
/// is safe on a terminal, and bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string literal(std::string_view text);

}  // namespace restow::json
