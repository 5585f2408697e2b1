#pragma once

#include <string_view>

#include "restow/vessel/io.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::vessel {

[[nodiscard]] Voyage parse_voyage_json(std::string_view text, bool with_vessel,
                                       const ReadOptions& options);
/// The "vessel" of an instance, whose other keys may be absent.
[[nodiscard]] Vessel parse_vessel_json(std::string_view text, const ReadOptions& options);
/// The keys "light" and "balance", each of which may be absent.
[[nodiscard]] Trimming parse_trimming_json(std::string_view text, const ReadOptions& options);
[[nodiscard]] Booklet parse_stability_json(std::string_view text, const ReadOptions& options);

void write_voyage_json(const Voyage& voyage, TextWriter& out);

}  // namespace restow::vessel
