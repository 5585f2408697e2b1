#pragma once

// Pieces of messages for people.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace restow {

/// 49315 as "49,315".
[[nodiscard]] std::string grouped(std::int64_t number);

/// As grouped(), or "about 1.2e+17" for a count too large to be exact.
[[nodiscard]] std::string grouped_real(double count);

/// "1 stack", "2 stacks".
[[nodiscard]] std::string counted(std::int64_t number, std::string_view noun);

/// `text` with control characters and bytes that are not UTF-8 spelled out, safe for a terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// printable(text) in quotation marks, cut short if it is long.
[[nodiscard]] std::string quote(std::string_view text);

/// "port 2", or "port 2 (Santos)" where `names` are given.
[[nodiscard]] std::string port_label(int port, std::span<const std::string> names);

/// "<what> is past the limit of <limit> <unit>".
[[nodiscard]] std::string past_limit(std::string_view what, std::int64_t limit,
                                     std::string_view unit);

}  // namespace restow
