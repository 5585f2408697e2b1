// The files of two public benchmarks, as they are; docs/vessels.md says what is taken from them.

#pragma once

#include <string_view>

#include "restow/vessel/io.hpp"

namespace restow::vessel {

[[nodiscard]] Vessel parse_profile(std::string_view text);
[[nodiscard]] Booklet parse_profile_stability(std::string_view text);
/// These leave the voyage's vessel empty.
[[nodiscard]] Voyage parse_larsen_pacino(std::string_view text, const Vessel& vessel);
[[nodiscard]] Voyage parse_master_planning(std::string_view text);

}  // namespace restow::vessel
