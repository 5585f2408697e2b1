#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "vessel/io/edifact/syntax.hpp"

namespace restow::vessel {

/// SMDG's guides to the messages that restow writes.
enum class Guide : std::uint8_t { baplie_2, baplie_3, movins };

/// The containers of which something could not be written as it is, by what befell it.
using Omissions = std::map<std::string, std::vector<std::string>>;

/// One container's segments, from any version, in the order and with the fields and lengths that
/// the guide allows. `extra` is a further reference.
[[nodiscard]] std::string conforming(std::span<const Segment> segments, Guide guide,
                                     Omissions& omissions, std::string_view extra = {});

/// At most `length` characters of `text`, without space at their end.
[[nodiscard]] std::string cut_to(std::string_view text, std::size_t length);

}  // namespace restow::vessel
