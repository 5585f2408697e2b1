#pragma once

// What BAPLIE 2.2 says of one container.

#include <span>
#include <string>

#include "vessel/io/baplie/edifact.hpp"
#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

/// The segments that follow a position. Further positions among them begin further containers of
/// one bundle, which add their weights. Throws InputError for a weight that cannot be read.
[[nodiscard]] Particulars particulars_in(std::span<const Segment> segments);

/// Only for what is said.
[[nodiscard]] std::string segments_of(const Particulars& particulars);

/// The box's own segments, with what they lack added and what the model contradicts replaced.
/// `origin` is empty for cargo aboard.
[[nodiscard]] std::string completed_segments(const Box& box, const std::string& origin,
                                             const std::string& destination);

/// A LOC segment for a port.
[[nodiscard]] std::string port_segment(int qualifier, std::string_view port);
[[nodiscard]] bool is_port_code(std::string_view port);

}  // namespace restow::vessel
