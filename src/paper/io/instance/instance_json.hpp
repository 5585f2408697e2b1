#pragma once

#include <string_view>

#include "restow/io.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

[[nodiscard]] Voyage parse_instance_json(std::string_view text, const ReadOptions& options);
void write_instance_json(const Instance& instance, TextWriter& out);

}  // namespace restow
