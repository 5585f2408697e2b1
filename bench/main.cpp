// Runs the benchmarks, then sets the results against the project's speed targets.

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include "workloads.hpp"

namespace {

/// A median, and the extremes around it.
struct Figure {
  double median = std::nan("");
  double least = 0;
  double most = 0;

  Figure operator/(double unit) const { return {median / unit, least / unit, most / unit}; }
  friend Figure operator/(double whole, const Figure& part) {
    return {whole / part.median, whole / part.most, whole / part.least};
  }
};

class TargetReporter : public benchmark::ConsoleReporter {
 public:
  TargetReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const std::string name = run.run_name.function_name + "/" + run.run_name.args;
      samples_[name].push_back(run.real_accumulated_time / static_cast<double>(run.iterations));
      if (run.counters.contains("peak_MB"))
        samples_[name + " MB"].push_back(run.counters.at("peak_MB"));
    }
  }

  void Finalize() override {
    const double plain = of("plain_pass/").median;
    row("HR1 in memory, times as fast as the plain pass", plain / of("hr1/1"), ">=", 500);
    row("The same with every move written down", plain / of("hr1_with_moves/"), ">=", 150);
    row("HR1 command, plain passes", of("command/hr1/1") / plain, "<=", 0.05);
    row("The same with the plan written", of("command/hr1_written/1") / plain, "<=", 0.18);
    row("Checking that plan, plain passes", of("command/check/1") / plain, "<=", 0.2);
    row("auto to the proven optimum, plain passes", of("command/optimum/1") / plain, "<=", 0.2);
    row("10,000 HR2 runs on 2 threads, plain passes", of("hr2_10000_runs/2") / plain, "<=", 3.5);
    row("HR2, 2 threads against 1", of("hr2_10000_runs/1").median / of("hr2_10000_runs/2"),
        ">=", 1.8);
    row("Peak memory of HR2 with the plan written, MB", of("command/hr2_written/1 MB"), "<=", 50);
    const double small_lists = of("reading_instance/load_list/").median *
                               restow::limits::containers / restow::bench::like_18a().containers();
    row("Largest load list: time a row against a small one", of("largest_list/") / small_lists,
        "<=", 1.3);
    row("Its peak memory, MB", of("largest_list/ MB"), "<=", 300);
    for (const int scale : {10, 100}) {
      const auto growth = [&](std::string_view name, std::string_view unit) {
        return of(fmt::format("{}/{}{}", name, scale, unit)) / scale /
               of(fmt::format("{}/1{}", name, unit)).median;
      };
      row(fmt::format("{}x: HR1's time per container", scale), growth("hr1", ""), "<=", 2);
      row(fmt::format("{}x: the command's time per container", scale), growth("command/hr1", ""),
          "<=", 2);
      row(fmt::format("{}x: the command's memory per container", scale),
          growth("command/hr1", " MB"), "<=", 2);
    }
  }

 private:
  Figure of(const std::string& name) {
    std::vector<double>& samples = samples_[name];
    if (samples.empty()) return {};
    std::ranges::sort(samples);
    return {samples[samples.size() / 2], samples.front(), samples.back()};
  }

  void row(std::string_view what, Figure measured, std::string_view relation, double target) {
    if (std::isnan(measured.median)) return;  // its benchmarks were filtered out
    const bool met = relation == ">=" ? measured.median >= target : measured.median <= target;
    GetOutputStream() << fmt::format(
        "{:<52}{:>7.3g} {:<18} target {} {:<5}{}\n", what, measured.median,
        fmt::format("({:.3g} to {:.3g})", measured.least, measured.most), relation, target,
        met ? "met" : "MISSED");
  }

  std::map<std::string, std::vector<double>> samples_;
};

}  // namespace

int main(int argc, char** argv) {
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  TargetReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  benchmark::Shutdown();
}
