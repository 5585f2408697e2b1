#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace restow::cli {

/// The parts of `list` between `separator`s.
[[nodiscard]] std::vector<std::string_view> split(std::string_view list, char separator);

/// The position of `word` in `known`. If it is not there, throws InputError with the nearest one.
[[nodiscard]] std::size_t match(std::string_view what, std::string_view word,
                                std::span<const std::string_view> known);

}  // namespace restow::cli
