#pragma once

#include <span>
#include <string_view>

namespace restow {

/// The word of `known` that is the fewest edits away from `word`, ignoring case.
[[nodiscard]] std::string_view nearest(std::string_view word,
                                       std::span<const std::string_view> known);

}  // namespace restow
