#pragma once

// Small helpers that all text formats share.

#include <cstdint>
#include <string>
#include <string_view>

namespace restow {

/// `text` without the white space around it, no-break spaces included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// `text` with `to` in place of each `from`, which must not be empty.
[[nodiscard]] std::string replaced(std::string text, std::string_view from, std::string_view to);

/// `text` with its ASCII letters in upper case, as codes are written.
[[nodiscard]] std::string upper_case(std::string_view text);

/// The line, counted from 1, that the byte at `offset` is on.
[[nodiscard]] std::int64_t line_at(std::string_view text, std::size_t offset);

}  // namespace restow
