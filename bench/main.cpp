// Runs the benchmarks, then sets the results against the project's speed targets.

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>

namespace {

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
    const double plain = median("plain_pass/");
    row("HR1 in memory, times as fast as the plain pass", plain / median("hr1/1"), ">=", 250);
    row("10,000 HR2 runs on 2 threads, plain passes", median("hr2_10000_runs/2") / plain, "<=", 10);
    row("HR2, 2 threads against 1", median("hr2_10000_runs/1") / median("hr2_10000_runs/2"),
        ">=", 1.8);
    row("HR1 command, plain passes", median("command/hr1/1") / plain, "<=", 0.5);
    row("HR1 command with the plan written, plain passes", median("command/hr1_written/1") / plain,
        "<=", 1);
    row("Peak memory of HR2 with the plan written, MB", median("command/hr2_written/1 MB"),
        "<=", 50);
    for (const int scale : {10, 100}) {
      const auto growth = [&](std::string_view name, std::string_view unit) {
        return median(fmt::format("{}/{}{}", name, scale, unit)) / scale /
               median(fmt::format("{}/1{}", name, unit));
      };
      row(fmt::format("{}x: HR1's time per container", scale), growth("hr1", ""), "<=", 2);
      row(fmt::format("{}x: the command's time per container", scale), growth("command/hr1", ""),
          "<=", 2);
      row(fmt::format("{}x: the command's memory per container", scale),
          growth("command/hr1", " MB"), "<=", 2);
    }
  }

 private:
  double median(const std::string& name) {
    std::vector<double>& samples = samples_[name];
    std::ranges::sort(samples);
    return samples.empty() ? std::nan("") : samples[samples.size() / 2];
  }

  void row(std::string_view what, double measured, std::string_view relation, double target) {
    if (std::isnan(measured)) return;  // its benchmarks were filtered out
    const bool met = relation == ">=" ? measured >= target : measured <= target;
    GetOutputStream() << fmt::format("{:<52}{:>8.2f}  target {} {:<5}{}\n", what, measured,
                                     relation, target, met ? "met" : "MISSED");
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
