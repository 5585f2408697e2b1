#include "shared/run/supervisor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "restow/error.hpp"

namespace restow {
namespace {

constexpr double report_interval = 0.1;  // seconds: lively on a terminal, and free in a profile
constexpr double grace = 0.1;       // seconds: a usual voyage's last plan, and no wait to speak of
constexpr int most_threads = 1024;  // above any machine in use; catches a misplaced number

}  // namespace

std::string_view to_string(StopReason reason) {
  constexpr std::array<std::string_view, 5> names{"finished", "optimal", "time_limit", "interrupt",
                                                  "stalled"};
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

bool Supervisor::is_overdue() {
  if (!should_stop()) return false;
  const double now = elapsed().count();
  if (control_.stop.stop_requested() && halted_at_ > now) halted_at_ = now;
  return now >
         grace + std::min<double>(halted_at_, control_.time_limit.value_or(Seconds::max()).count());
}

void Supervisor::halt(StopReason reason) {
  if (reason == StopReason::interrupt && halted_at_ == HUGE_VAL) halted_at_ = elapsed().count();
  StopReason running = StopReason::finished;
  reason_.compare_exchange_strong(running, reason);
}

void Supervisor::report_plan(const Score& score, std::string_view found_by) {
  const std::scoped_lock lock(mutex_);
  if (best_ && *best_ <= score) return;
  best_ = score;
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
  if (!control_.on_progress || !best_) return;
  control_.on_progress({elapsed(), best_->relocations, lower_bound_, found_by, work_done(),
                        best_->left_ashore, best_->unbalanced_legs, best_->stranded,
                        best_->unseaworthy_legs});
}

}  // namespace restow
