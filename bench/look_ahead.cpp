#include "restow/rules/look_ahead.hpp"

#include "restow/io.hpp"
#include "support/sandbox.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

BENCHMARK(placement<LookAheadRule>);

/// One pass over each instance of a shipped set.
template <StowageRule Rule>
void over_set(benchmark::State& state, Rule rule, const std::string& folder) {
  std::vector<Instance> instances;
  for (const auto& file : std::filesystem::directory_iterator(test::source_path(folder)))
    instances.push_back(read_instance(file.path()));
  for ([[maybe_unused]] auto iteration : state) {
    std::int64_t total = 0;
    for (const Instance& instance : instances) total += single_pass_cost(instance, rule);
    state.SetLabel(std::to_string(total) + " relocations");
  }
}
BENCHMARK_CAPTURE(over_set, hr1_large, Hr1Rule{}, "data/large");
BENCHMARK_CAPTURE(over_set, look_ahead_large, LookAheadRule{}, "data/large");
BENCHMARK_CAPTURE(over_set, hr1_realscale, Hr1Rule{}, "data/realscale");
BENCHMARK_CAPTURE(over_set, look_ahead_realscale, LookAheadRule{}, "data/realscale");

}  // namespace
}  // namespace restow::bench
