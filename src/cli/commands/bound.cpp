
#include "restow/bound.hpp"
#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/console/vessel_summary.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/search_options.hpp"
#include "cli/process/clock.hpp"
#include "cli/process/interrupt.hpp"
#include "restow/vessel/bound.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

int run_bound(const Arguments& arguments) {
  std::optional<Seconds> limit = arguments.seconds("time-limit");
  const int threads = threads_given(arguments);
  const std::stop_token stop = catch_interrupts();
  const Input input = open_instance(arguments);
  if (limit) *limit -= time_taken();
  const Bound bound = input.visit([&](const auto& instance) {
    return lower_bound(instance, {.threads = threads, .time_limit = limit, .stop = stop});
  });
  if (arguments.has("json")) {
    print(bound_json(input, bound));
  } else {
    const bool cut_short = bound.stopped_by != StopReason::finished;
    print(instance_lines(input) +
          summary_line("Lower bound",
                       grouped(bound.lower_bound) +
                           (cut_short ? " (cut short: valid, but more time may raise it)" : "")) +
          (input.on_vessel() != nullptr ? overbooked_line(*input.on_vessel()) : "") +
          summary_line("Time", duration_text(time_taken())));
  }
  return status_after_interrupts(exit_status::done);
}

}  // namespace

Command bound_command() {
  return {"bound",
          "Give a number of relocations that no plan can beat",
          {"INSTANCE..."},
          with_instance_options({{"time-limit", "SECONDS",
                                  "Wall-clock limit (default 60). Giving one also lets exact "
                                  "methods raise the bound."},
                                 threads_option(),
                                 {"json", "", "Print the result as one JSON object."}}),
          "restow bound voyage.json",
          run_bound};
}

}  // namespace restow::cli
