#pragma once

#include <cstdint>
#include <string_view>

#include "shared/text/faults.hpp"

namespace restow {

/// Records a fault unless `owner` has from `least` to `most` of `unit`.
void check_count(Faults& faults, std::string_view owner, std::int64_t count, int least, int most,
                 std::string_view unit);

/// Records a fault unless the numbers of ports, of their names and of yards go together.
void check_route(Faults& faults, int ports, std::size_t names, std::size_t yards);

}  // namespace restow
