#pragma once

#include <string>

#include "restow/io.hpp"
#include "shared/io/load_list/reading.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

/// Reads a CSV load list. The ship's size is left for the options to give.
[[nodiscard]] Voyage parse_load_list(std::string text, const ReadOptions& options,
                                     ListReading& reading);

/// The name, or else the number, of each call: the route that reads a written list back.
[[nodiscard]] std::vector<std::string> route_of(const Instance& instance);

void write_load_list(const Instance& instance, TextWriter& out);

}  // namespace restow
