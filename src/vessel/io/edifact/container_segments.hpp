// What the trade's messages say of one container. A Box keeps those segments as they came, from any
// version, and conform.hpp fits them to the one that is written.
//
// Containers that share a position are a *bundle*. In its segments, each further one begins with a
// bare LOC+147; or with "LOC+147+-1" if it is the lower of two half-height ones.

#pragma once

#include <optional>
#include <span>
#include <string>

#include "vessel/io/edifact/syntax.hpp"
#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

inline constexpr std::string_view next_in_bundle = "LOC+147'";
inline constexpr std::string_view a_tier_lower = "LOC+147+-1'";

/// Of a whole bundle: the first one's id and type, and their weights added up. Throws InputError
/// for a weight or a measure that cannot be read.
[[nodiscard]] Particulars particulars_in(std::span<const Segment> segments);

/// Only for what is said.
[[nodiscard]] std::string segments_of(const Particulars& particulars);

/// The box's own segments, with what they lack added and what the model contradicts replaced. An
/// empty port is not known to the model.
[[nodiscard]] std::string completed_segments(const Box& box, const std::string& origin,
                                             const std::string& destination);

/// By the model or by the box's segments, whichever says so.
struct Specials {
  bool dangerous = false;
  bool out_of_gauge = false;
};
[[nodiscard]] Specials specials_of(const Box& box);

// The meaning of single segments.

/// If it is a gross weight, and not a tare or a net one.
[[nodiscard]] std::optional<Kilograms> weight_in(const Segment& segment);
[[nodiscard]] bool is_verified(const Segment& weight);
/// The length, width and height in a DIM.
[[nodiscard]] std::array<Millimetres, 3> measures_in(const Segment& dimensions);
/// The number and the unit in a TMP.
[[nodiscard]] std::pair<std::string, std::string> temperature_in(const Segment& segment);
/// From a DGS and the segments that follow it, up to the next.
[[nodiscard]] std::vector<Substance> substances_in(std::span<const Segment> group);
/// The order in an FTX or a HAN, or nothing.
[[nodiscard]] std::string order_in(const Segment& segment);

/// A DGS; or a remark, if the class is not known.
[[nodiscard]] std::string segments_of(const Substance& substance);
/// A remark that keeps an id which EQD has no room for.
[[nodiscard]] std::string long_id_segment(std::string_view id);
[[nodiscard]] std::string port_segment(int qualifier, std::string_view port);
[[nodiscard]] bool is_port_code(std::string_view port);
/// Without the spaces and dashes that a container's number may have been given.
[[nodiscard]] std::string plain_id(std::string id);

}  // namespace restow::vessel
