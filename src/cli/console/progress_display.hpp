#pragma once

#include <optional>
#include <string>

#include "restow/control.hpp"

namespace restow::cli {

/// Shows a search on the terminal: a line for each improvement, and a status line that is redrawn.
/// Nothing appears until the search has run for a moment, so quick commands leave no trace.
class ProgressDisplay {
 public:
  /// `work_unit` names what Progress::work_done counts, and `work` is where that will end, if it is
  /// known. With a `label`, there is only the status line.
  ProgressDisplay(std::string work_unit, std::optional<std::int64_t> work, std::string label)
      : work_unit_(std::move(work_unit)), work_(work), label_(std::move(label)) {}
  ~ProgressDisplay();
  ProgressDisplay(const ProgressDisplay&) = delete;
  ProgressDisplay& operator=(const ProgressDisplay&) = delete;

  void show(const Progress& progress);

 private:
  [[nodiscard]] std::string work_text(const Progress& progress) const;

  std::string work_unit_;
  std::optional<std::int64_t> work_;
  std::string label_;
  std::string unshown_;  // improvements not yet on the screen
  bool drawn_ = false;
};

}  // namespace restow::cli
