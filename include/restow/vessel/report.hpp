#pragma once

// As restow/report.hpp, for real vessels.

#include "restow/report.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

[[nodiscard]] std::string format_report(const Instance& instance, const Plan& plan,
                                        const Control& control = {});
/// Also lists the slots that have changed since `earlier`.
[[nodiscard]] std::string format_report(const Instance& instance, const Plan& plan,
                                        const Plan& earlier, const Control& control);
void write_report(const Instance& instance, const Plan& plan, const std::filesystem::path& path,
                  const Control& control = {});

}  // namespace restow::vessel
