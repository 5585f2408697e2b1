#include "cli/console/progress_display.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "cli/console/terminal.hpp"
#include "cli/process/clock.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

constexpr std::string_view erase_line = "\r\033[K";
constexpr Seconds quiet_start{0.3};

}  // namespace

ProgressDisplay::~ProgressDisplay() {
  if (drawn_) tell(erase_line);
}

std::string ProgressDisplay::work_text(const Progress& progress) const {
  if (progress.work_done == 0) return "";
  std::string done = ", " + counted(progress.work_done, work_unit_);
  if (!work_ || progress.work_done >= *work_) return done;
  const Seconds left = progress.elapsed * static_cast<double>(*work_ - progress.work_done) /
                       static_cast<double>(progress.work_done);
  return fmt::format("{}, about {:.0f} s left", done, std::ceil(left.count()));
}

void ProgressDisplay::show(const Progress& progress) {
  std::string state = fmt::format("{:7.2f} s {:>9} relocations", time_taken().count(),
                                  grouped(progress.relocations));
  if (progress.left_ashore > 0) state += ", " + grouped(progress.left_ashore) + " ashore";
  if (progress.stranded > 0) state += ", " + grouped(progress.stranded) + " stranded";
  if (progress.unseaworthy_legs > 0)
    state += ", " + counted(progress.unseaworthy_legs, "leg") + " unseaworthy";
  if (progress.unbalanced_legs > 0)
    state += ", " + counted(progress.unbalanced_legs, "leg") + " unbalanced";
  if (!progress.found_by.empty() && label_.empty())
    unshown_ += fmt::format("{}  found by {}\n", state, progress.found_by);
  if (time_taken() < quiet_start) return;
  drawn_ = true;
  tell(fmt::format("{}{}{}{}{}{}", erase_line, std::exchange(unshown_, {}), label_, state,
                   progress.lower_bound ? ", bound " + grouped(*progress.lower_bound) : "",
                   work_text(progress)));
}

}  // namespace restow::cli
