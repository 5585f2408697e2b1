#include <fmt/core.h>

#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/process/clock.hpp"
#include "cli/process/interrupt.hpp"
#include "io/json/literal.hpp"
#include "restow/bound.hpp"
#include "text/wording.hpp"

namespace restow::cli {
namespace {

/// Ample up to about 30 ports. Far beyond that, the program could run for hours.
constexpr Seconds default_limit{60};

int run_bound(const Arguments& arguments) {
  const Seconds limit = arguments.seconds("time-limit").value_or(default_limit);
  const Instance instance = open_instance(arguments).instance;
  const Bound bound =
      lower_bound(instance, {.time_limit = limit - time_taken(), .stop = catch_interrupts()});
  if (arguments.has("json")) {
    print(
        fmt::format("{{\"instance\": {}, \"containers\": {}, \"lower_bound\": {}, \"seconds\": "
                    "{:.4f}, \"stopped_by\": \"{}\"}}\n",
                    json::literal(instance.name()), instance.containers(), bound.lower_bound,
                    time_taken().count(), to_string(bound.stopped_by)));
  } else {
    const bool cut_short = bound.stopped_by != StopReason::finished;
    print(summary_line("Instance", instance_text(instance)) +
          summary_line("Lower bound",
                       grouped(bound.lower_bound) +
                           (cut_short ? " (cut short: valid, but more time may raise it)" : "")) +
          summary_line("Time", duration_text(time_taken())));
  }
  return status_after_interrupts(exit_status::done);
}

}  // namespace

Command bound_command() {
  return {"bound",
          "Give a number of relocations that no plan can beat",
          {"INSTANCE"},
          with_instance_options({{"time-limit", "SECONDS", "Wall-clock limit (default 60)."},
                                 {"json", "", "Print the result as one JSON object."}}),
          "restow bound voyage.json",
          run_bound};
}

}  // namespace restow::cli
