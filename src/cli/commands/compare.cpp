#include <fmt/core.h>

#include <algorithm>

#include "cli/compare/results.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/search_options.hpp"
#include "cli/process/clock.hpp"
#include "cli/process/interrupt.hpp"
#include "paper/solve/bound.hpp"
#include "restow/error.hpp"
#include "restow/vessel/bound.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"
#include "vessel/bound/deadlines.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

// The bound gets the methods' time limit, or else the optimiser's usual one, but always a moment.
constexpr Seconds usual_time_for_bound{10};
constexpr Seconds least_time_for_bound{1};

/// The seeds of "1,2,7-9".
std::vector<std::uint64_t> parse_seeds(const std::string& list) {
  constexpr std::int64_t longest_range = 100'000;
  std::vector<std::uint64_t> seeds;
  for (const std::string_view item : split(list, ',')) {
    const std::vector<std::string_view> ends = split(item, '-');
    const std::int64_t first = whole_number(ends.front()).value_or(-1);
    const std::int64_t last = whole_number(ends.back()).value_or(-1);
    if (ends.size() > 2 || first < 0 || last < first || last - first >= longest_range) {
      throw InputError(fmt::format("--seeds needs a list such as 1,2,7-9, not {}", quote(list)));
    }
    for (std::int64_t offset = 0; offset <= last - first; ++offset) seeds.push_back(first + offset);
  }
  return seeds;
}

std::vector<Method> parse_methods(const std::string& list) {
  std::vector<Method> methods;
  for (const std::string_view name : split(list, ',')) {
    const auto method = method_choices().named("method", trimmed(name));
    if (std::ranges::count(methods, method) == 0) methods.push_back(method);
  }
  return methods;
}

class Comparison {
 public:
  Comparison(const Arguments& arguments, std::stop_token stop)
      : arguments_(arguments),
        options_(search_options(arguments)),
        reading_(read_options(arguments)),
        methods_(parse_methods(arguments.text("methods").value_or("hr1,hr2,auto"))),
        seeds_(parse_seeds(arguments.text("seeds").value_or("0"))),
        files_(compared_files(arguments.operands())),
        reference_(arguments, files_),
        setting_(open_setting(arguments)) {
    options_.control.stop = std::move(stop);
  }

  int run() {
    try_outputs();
    Results results(
        arguments_, files_, reference_, methods_,
        setting_.vessel || setting_.arrival || std::ranges::any_of(files_, is_for_vessel));
    for (file_ = 0; file_ < files_.size() && !stopped(); ++file_)
      carry_on("", [&] { run_file(results); });
    results.finish();
    return status_after_interrupts(status_);
  }

 private:
  [[nodiscard]] bool stopped() const { return options_.control.stop.stop_requested(); }

  [[nodiscard]] fs::path plan_path(const ComparedFile& file, Method method,
                                   std::uint64_t seed) const {
    return fs::path(arguments_.required_text("plans")) /
           fmt::format("{}.{}.{}.json", file.name, to_string(method), seed);
  }

  /// Makes the plans' folders, and throws InputError now if an output could not be written later.
  void try_outputs() const {
    const std::string table = arguments_.text("output").value_or("-");
    std::error_code reported_on_opening;
    for (const ComparedFile& file : files_) {
      refuse_to_overwrite(table, {file.path});
      if (!arguments_.has("plans")) continue;
      const fs::path plan = plan_path(file, methods_.front(), seeds_.front());
      fs::create_directories(plan.parent_path(), reported_on_opening);
      static_cast<void>(open_path(plan));
    }
    if (!fs::is_other(table, reported_on_opening))
      static_cast<void>(open_output(arguments_, Content::table));
  }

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
    const fs::path& file = files_[file_].path;
    ReadOptions reading = reading_;
    if (!reading.stacks) reading.stacks = reference_.stacks(file_);
    const Input input = open_instance(std::vector{file.string()}, reading, setting_);
    const Seconds time_for_bound =
        std::max(least_time_for_bound, options_.control.time_limit.value_or(usual_time_for_bound));
    const Control bounding{.time_limit = time_for_bound, .stop = options_.control.stop};
    const std::int64_t bound =
        input.on_vessel() != nullptr
            ? lower_bound(*input.on_vessel(), bounding).lower_bound
            : quick_bound(std::get<Instance>(input.instance), bounding).lower_bound;
    for (const Method method : methods_) {
      for (const std::uint64_t seed : seeds_) {
        if (stopped()) return;
        carry_on(input_name(file) + ": ", [&] { run_one(input, method, seed, bound, results); });
      }
    }
  }

  void run_one(const Input& input, Method method, std::uint64_t seed, std::int64_t bound,
               Results& results) {
    options_.method = method;
    options_.control.seed = seed;
    const Seconds start = time_taken();
    Result result = solve_with_progress(
        input, options_, !arguments_.has("quiet"),
        fmt::format("{} of {}, {}:", file_ + 1, files_.size(), to_string(method)));
    const Seconds time = time_taken() - start;
    if (result.stopped_by == StopReason::interrupt) return;  // it would not be a fair row
    if (arguments_.has("plans")) {
      OutputFile file(plan_path(files_[file_], method, seed));
      save_plan(input, result.plan, file);
    }
    if (result.left_ashore > 0) bound = forced_lifts(*input.on_vessel());
    results.add({file_, method, seed, result.relocations.total(),
                 std::max(bound, result.lower_bound.value_or(0)), time,
                 result.outcome ? *result.outcome : vessel::Outcome{}});
  }

  const Arguments& arguments_;
  SolveOptions options_;
  ReadOptions reading_;
  std::vector<Method> methods_;
  std::vector<std::uint64_t> seeds_;
  std::vector<ComparedFile> files_;
  Reference reference_;
  vessel::SourceTexts setting_;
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
          {"methods", method_choices().listed(),
           "The methods to run, with commas between them (default hr1,hr2,auto)."},
          {"seeds", "LIST", "The seeds to run, such as 1,2,7-9 (default 0)."},
          {"reference", "CSV", "Values to show alongside, in a row for each instance."},
          {"reference-columns", "A,B",
           "Its columns to show (default: best_known, reference, or the first)."},
          {"output,o", "TABLE", "Also write the table; .csv, .md and .tex set the format."},
          {"format", table_formats().listed(), "The table's format."},
          {"plans", "FOLDER", "Keep each plan, as INSTANCE.METHOD.SEED.json."},
          {"quiet,q", "", "Show no progress."},
      })),
      "restow compare data/large --methods hr1,auto --output table.csv",
      [](const Arguments& arguments) { return Comparison(arguments, catch_interrupts()).run(); }};
}

}  // namespace restow::cli
