#pragma once

#include <atomic>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string_view>

#include "restow/control.hpp"
#include "shared/model/score.hpp"

namespace restow {

/// A count that all threads raise. It fills a cache line, so that it slows no reading of others.
struct alignas(64) SharedCounter {
  std::atomic<std::int64_t> value = 0;
};

/// Holds a search to its Control: tells it when to stop, and passes its progress on.
/// The clock starts when it is made. Any thread may use it.
class Supervisor {
 public:
  /// Throws InputError if `control` is out of range.
  explicit Supervisor(Control control);

  [[nodiscard]] const Control& control() const { return control_; }
  [[nodiscard]] Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }
  /// The time left for searching, if there is a limit. Never negative.
  [[nodiscard]] std::optional<Seconds> remaining() const;
  /// Keeps the end of the time limit free for handing over the result.
  void reserve(Seconds time) { reserved_ = time.count(); }

  [[nodiscard]] Seconds reserved() const { return Seconds(reserved_); }

  /// Whether the search must end now. Also keeps the progress reports coming.
  [[nodiscard]] bool should_stop();
  /// Whether even the making of a last plan must end now: a moment after the time limit, or after a
  /// request to stop.
  [[nodiscard]] bool is_overdue();
  /// Makes should_stop() say so from now on.
  void halt(StopReason reason);
  /// Why should_stop() first said so, or `finished`.
  [[nodiscard]] StopReason stop_reason() const { return reason_; }

  void report_plan(const Score& score, std::string_view found_by);
  void report_bound(std::int64_t lower_bound);
  void add_work(std::int64_t units) { work_done_.value += units; }
  [[nodiscard]] std::int64_t work_done() const { return work_done_.value; }

 private:
  void publish(std::string_view found_by);

  SharedCounter work_done_;
  const Control control_;
  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<double> reserved_ = 0;
  std::atomic<StopReason> reason_ = StopReason::finished;
  std::atomic<double> next_report_ = 0;
  std::atomic<double> halted_at_ = HUGE_VAL;

  std::mutex mutex_;  // guards what follows, and the callback
  std::optional<Score> best_;
  std::optional<std::int64_t> lower_bound_;
};

}  // namespace restow
