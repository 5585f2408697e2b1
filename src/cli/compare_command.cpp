#include <fmt/core.h>

#include <algorithm>

#include "cli/clock.hpp"
#include "cli/compare_inputs.hpp"
#include "cli/compare_results.hpp"
#include "cli/inputs.hpp"
#include "cli/interrupt.hpp"
#include "cli/outputs.hpp"
#include "cli/search_options.hpp"
#include "cli/terminal.hpp"
#include "io/input_file.hpp"
#include "restow/bound.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

class Comparison {
 public:
  explicit Comparison(const Arguments& arguments)
      : arguments_(arguments),
        options_(search_options(arguments)),
        reading_(read_options(arguments)),
        seeds_(parse_seeds(arguments.text("seeds").value_or("0"))),
        files_(instance_files(arguments.operands())),
        reference_(arguments) {
    const std::string methods = arguments.text("methods").value_or("hr1,hr2,auto");
    for (const std::string_view name : split(methods, ',')) {
      methods_.push_back(static_cast<Method>(match("method", name, split(method_choices, '|'))));
    }
    if (const auto output = arguments.text("output"))
      refuse_to_overwrite(*output, {files_.begin(), files_.end()});
    std::error_code reported_when_used;
    if (!fs::is_other(arguments.text("output").value_or(""), reported_when_used))
      static_cast<void>(open_output(arguments));
    if (const auto folder = arguments.text("plans"))
      fs::create_directories(*folder, reported_when_used);
  }

  int run() {
    Results results(arguments_, files_, reference_);
    options_.control.stop = catch_interrupts();
    for (file_ = 0; file_ < files_.size() && !stopped(); ++file_)
      carry_on("", [&] { run_file(results); });
    results.finish();
    return status_after_interrupts(status_);
  }

 private:
  [[nodiscard]] bool stopped() const { return options_.control.stop.stop_requested(); }

  template <class Job>
  void carry_on(const std::string& context, Job job) {
    try {
      job();
    } catch (const InputError& error) {
      tell(fmt::format("restow: {}{}\n", context, error.what()));
      status_ = exit_status::bad_input;
    }
  }

  void run_file(Results& results) {
    const fs::path& file = files_[file_];
    ReadOptions reading = reading_;
    if (!reading.stacks) reading.stacks = reference_.stacks(file);
    const Instance instance = read_instance(file, reading);
    const Seconds time_for_bound =
        std::max(Seconds(1), options_.control.time_limit.value_or(Seconds(10)));
    const std::int64_t bound =
        lower_bound(instance, {.time_limit = time_for_bound, .stop = options_.control.stop})
            .lower_bound;
    for (const Method method : methods_) {
      for (const std::uint64_t seed : seeds_) {
        if (stopped()) return;
        carry_on(input_name(file) + ": ", [&] { run_one(instance, method, seed, bound, results); });
      }
    }
  }

  void run_one(const Instance& instance, Method method, std::uint64_t seed, std::int64_t bound,
               Results& results) {
    const fs::path& file = files_[file_];
    options_.method = method;
    options_.control.seed = seed;
    const Seconds start = time_taken();
    const Result result = solve_with_progress(
        instance, options_, !arguments_.has("quiet"),
        fmt::format("{} of {}, {}:", file_ + 1, files_.size(), to_string(method)));
    const Seconds time = time_taken() - start;
    if (result.stopped_by == StopReason::interrupt) return;  // it would not be a fair row
    if (const auto folder = arguments_.text("plans")) {
      write_plan(instance, result.plan,
                 fs::path(*folder) /
                     fmt::format("{}.{}.{}.json", file.stem().string(), to_string(method), seed));
    }
    bound = std::max(bound, result.lower_bound.value_or(0));
    TableLayout::Row figures{std::to_string(result.relocations.total()), std::to_string(bound),
                             std::to_string(result.relocations.total() - bound),
                             fmt::format("{:.4f}", time.count())};
    std::ranges::copy(reference_.values(file), std::back_inserter(figures));
    results.add(file, method, seed, figures);
  }

  const Arguments& arguments_;
  SolveOptions options_;
  ReadOptions reading_;
  std::vector<Method> methods_;
  std::vector<std::uint64_t> seeds_;
  std::vector<fs::path> files_;
  Reference reference_;
  std::size_t file_ = 0;
  int status_ = exit_status::done;
};

}  // namespace

Command compare_command() {
  return {
      "compare",
      "Run methods over instances and seeds, and print one table",
      {"INSTANCE|FOLDER..."},
      with_instance_options(with_search_options({
          {"methods", "A,B", "The methods of solve to run (default hr1,hr2,auto)."},
          {"seeds", "LIST", "The seeds to run, such as 1,2,7-9 (default 0)."},
          {"reference", "CSV", "Values to show alongside; the first column names the instances."},
          {"reference-columns", "A,B",
           "Its columns to show (default: best_known, reference, or the first)."},
          {"output,o", "TABLE", "Also write the table; .csv, .md and .tex set the format."},
          {"format", "terminal|csv|markdown|latex", "The table's format."},
          {"plans", "FOLDER", "Keep each plan, as INSTANCE.METHOD.SEED.json."},
          {"quiet,q", "", "Show no progress."},
      })),
      "restow compare data/large --methods hr1,auto --output table.csv",
      [](const Arguments& arguments) { return Comparison(arguments).run(); }};
}

}  // namespace restow::cli
