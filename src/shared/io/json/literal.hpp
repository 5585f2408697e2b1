#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace restow::json {

/// `text` as a JSON string, quotation marks included. Control characters are escaped, so the result
/// is safe on a terminal, and bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string literal(std::string_view text);

/// In ASCII, so that no control character reaches a terminal; and with a space after each colon
/// and comma, which scripts that search the text rely on.
[[nodiscard]] std::string on_one_line(const nlohmann::ordered_json& value);

}  // namespace restow::json
