#pragma once

#include "restow/control.hpp"
#include "restow/plan.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

/// Writes one self-contained HTML page that shows the legal plan `plan`. `control` is for the lower
/// bound.
void write_report(const Instance& instance, const Plan& plan, const Control& control,
                  TextWriter& out);

}  // namespace restow
