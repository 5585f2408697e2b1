#pragma once

#include <span>
#include <string_view>

namespace restow {

/// The word of `known` that is the fewest edits away from `word`, ignoring case.
[[nodiscard]] std::string_view nearest(std::string_view word,
                                       std::span<const std::string_view> known);

/// Whether `word` could be `meant` with a slip or two of the finger.
[[nodiscard]] bool resembles(std::string_view word, std::string_view meant);

}  // namespace restow
