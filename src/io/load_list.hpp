#pragma once

#include <string_view>

#include "io/text_writer.hpp"
#include "restow/io.hpp"

namespace restow {

[[nodiscard]] bool looks_like_load_list(std::string_view text);

/// Reads a CSV load list. The ship's size is left for the options to give.
[[nodiscard]] Voyage parse_load_list(std::string_view text, const ReadOptions& options);

void write_load_list(const Instance& instance, TextWriter& out);

/// What a load list cannot hold of an instance.
struct LoadListLoss {
  ReadOptions restore;                // gives back the ship's size and the route
  std::vector<std::string> for_good;  // what no option gives back
};
[[nodiscard]] LoadListLoss lost_in_load_list(const Instance& instance);

}  // namespace restow
