#pragma once

#include <cstdint>

#include "restow/plan.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

/// Writes one self-contained HTML page that shows the legal plan `plan`.
void write_report(const Instance& instance, const Plan& plan, std::int64_t lower_bound,
                  TextWriter& out);

}  // namespace restow
