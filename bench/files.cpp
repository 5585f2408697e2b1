#include "paper/io/formats.hpp"
#include "paper/io/instance/instance_json.hpp"
#include "paper/io/load_list/load_list.hpp"
#include "paper/model/manifest.hpp"
#include "restow/check.hpp"
#include "shared/io/plan/plan_csv.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/plan/plan_json.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

using Writer = void (*)(TextWriter&);

const Plan& hr1_plan() {
  static const Plan plan = single_pass(like_18a(), Hr1Rule{});
  return plan;
}

void instance_json(TextWriter& out) {
  write_instance_json(like_18a(), out);
}
void load_list(TextWriter& out) {
  write_load_list(like_18a(), out);
}
void plan_json(TextWriter& out) {
  write_plan_json(manifest_of(like_18a()), hr1_plan(), out);
}
void plan_csv(TextWriter& out) {
  write_plan_csv(manifest_of(like_18a()), hr1_plan(), out);
}

void writing(benchmark::State& state, Writer write) {
  std::int64_t bytes = 0;
  TextWriter out([&](std::string_view block) { bytes += std::ssize(block); });
  for ([[maybe_unused]] auto iteration : state) write(out);
  state.SetBytesProcessed(bytes);
}
BENCHMARK_CAPTURE(writing, instance_json, instance_json);
BENCHMARK_CAPTURE(writing, plan_json, plan_json);
BENCHMARK_CAPTURE(writing, plan_csv, plan_csv);

void reading_instance(benchmark::State& state, Writer write) {
  const std::string text = written_text(write);
  const ReadOptions ship{.stacks = like_18a().ship().stacks, .tiers = like_18a().ship().tiers};
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(parse_instance(text, "", ship));
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
}
BENCHMARK_CAPTURE(reading_instance, json, instance_json);
BENCHMARK_CAPTURE(reading_instance, load_list, load_list);

void reading_plan(benchmark::State& state, Writer write) {
  const std::string text = written_text(write);
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(parse_plan(manifest_of(like_18a()), text));
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
}
BENCHMARK_CAPTURE(reading_plan, json, plan_json);
BENCHMARK_CAPTURE(reading_plan, csv, plan_csv);

void checking(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(check(like_18a(), hr1_plan()));
}
BENCHMARK(checking);

}  // namespace
}  // namespace restow::bench
