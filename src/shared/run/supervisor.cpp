#include "shared/run/supervisor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "restow/error.hpp"
#include "shared/model/score.hpp"

namespace restow {
namespace {

constexpr double report_interval = 0.1;  // seconds: lively on a terminal, and free in a profile
constexpr int most_threads = 1024;       // above any machine in use; catches a misplaced number

}  // namespace

std::string_view to_string(StopReason reason) {
  constexpr std::array<std::string_view, 4> names{"finished", "optimal", "time_limit", "interrupt"};
  return names.at(static_cast<std::size_t>(reason));
}

Supervisor::Supervisor(Control control) : control_(std::move(control)) {
  if (control_.threads < 0 || control_.threads > most_threads) {
    throw InputError(fmt::format("{} threads were asked for; give 1 to {}, or 0 for one a core",
                                 control_.threads, most_threads));
  }
  if (control_.time_limit && std::isnan(control_.time_limit->count())) {
    throw InputError("the time limit is not a number");
  }
}

std::optional<Seconds> Supervisor::remaining() const {
  if (!control_.time_limit) return std::nullopt;
  return std::max(Seconds(0), *control_.time_limit - Seconds(reserved_) - elapsed());
}

bool Supervisor::should_stop() {
  if (reason_ != StopReason::finished) return true;
  if (control_.stop.stop_requested()) {
    halt(StopReason::interrupt);
  } else if (remaining() == Seconds(0)) {
    halt(StopReason::time_limit);
  } else if (control_.on_progress && elapsed().count() >= next_report_) {
    // One thread reports, and the others go on.
    if (const std::unique_lock lock(mutex_, std::try_to_lock); lock) publish({});
  }
  return reason_ != StopReason::finished;
}

void Supervisor::halt(StopReason reason) {
  StopReason running = StopReason::finished;
  reason_.compare_exchange_strong(running, reason);
}

void Supervisor::report_plan(std::int64_t cost, std::string_view found_by) {
  const std::scoped_lock lock(mutex_);
  if (cost_ && *cost_ <= cost) return;
  cost_ = cost;
  publish(found_by);
}

void Supervisor::report_bound(std::int64_t lower_bound) {
  const std::scoped_lock lock(mutex_);
  if (lower_bound_ && *lower_bound_ >= lower_bound) return;
  lower_bound_ = lower_bound;
  publish({});
}

void Supervisor::publish(std::string_view found_by) {
  next_report_ = elapsed().count() + report_interval;
  if (!control_.on_progress || !cost_) return;
  const Score score = Score::from_key(*cost_);
  control_.on_progress({elapsed(), score.relocations, lower_bound_, found_by, work_done(),
                        score.left_ashore, score.unbalanced_legs});
}

}  // namespace restow
