#pragma once

// Reads JSON as a stream, against a description of what is expected where. No document tree is
// built, and every fault is reported with its line and key.

#include <functional>
#include <string>
#include <string_view>

#include "shared/io/json/shapes.hpp"

namespace restow::json {

[[nodiscard]] bool looks_like(std::string_view text);

/// Throws InputError with the first ten faults. Unknown keys are skipped, with a warning if
/// `warn` is set.
void read(std::string_view document, const Shape& root,
          const std::function<void(const std::string&)>& warn);

}  // namespace restow::json
