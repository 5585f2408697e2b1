// The messages have no field for some things that a load list may say, so restow writes these
// texts, and reads them back.

#pragma once

#include <string_view>

namespace restow::vessel::remark {

inline constexpr std::string_view runs = "OPERATING REEFER";      // with no temperature
inline constexpr std::string_view out_of_gauge = "NO OVERSTOW";   // with no measures
inline constexpr std::string_view unclassed = "DANGEROUS GOODS";  // any UN number follows
inline constexpr std::string_view limited_quantity = "LTD QTY";
inline constexpr std::string_view long_id = "CONTAINER ID ";

}  // namespace restow::vessel::remark
