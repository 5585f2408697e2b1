#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "shared/model/manifest.hpp"

namespace restow {

/// What a report needs of its kind of ship.
struct Page {
  std::string_view html;  // with its style and scripts
  std::string_view name;
  std::int64_t lower_bound = 0;
  std::int64_t hr1 = 0;
  /// Where a move puts its container, as that page's scripts number places.
  std::function<int(const Move&, Half)> target;
  /// The ship as JSON, likewise.
  std::string ship;
};

/// The page with the data that voyage.js describes. The plan must be legal.
[[nodiscard]] std::string format_page(const Page& page, const Manifest& manifest, const Plan& plan);

}  // namespace restow
