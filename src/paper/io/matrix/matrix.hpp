#pragma once

#include <optional>
#include <string_view>

#include "restow/io.hpp"

namespace restow {

/// Reads a transport matrix. Without a header, the ship's size is left at 0. Returns nothing if
/// `text` is not meant as one.
[[nodiscard]] std::optional<Voyage> parse_matrix(std::string_view text, const ReadOptions& options);

}  // namespace restow
