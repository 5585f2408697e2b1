#include <algorithm>
#include <array>
#include <future>

#include "restow/bound.hpp"
#include "restow/generate.hpp"
#include "restow/solve.hpp"
#include "support/exhaustive.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

/// Cramped enough to keep every part of the optimiser busy.
Instance cramped_voyage(std::uint64_t seed) {
  return generate({.ports = 14, .yard_stacks = 3, .yard_tiers = 4, .tiers = 6, .seed = seed});
}

TEST_CASE(
    "on tiny instances the bound and the result enclose the optimum and the result nearly always "
    "meets it") {
  int solved = 0;
  int optimal = 0;
  int beyond_hr1 = 0;
  for_all_instances(trials(600), {4, 1, 2, 1, 2}, {6, 3, 4, 2, 3}, [&](const Instance& instance) {
    const int optimum = exhaustive_optimum(instance);
    const Result result = solve(instance, {.iterations = 200});
    ++solved;
    optimal += result.relocations.total() == optimum ? 1 : 0;
    beyond_hr1 += optimum < result.hr1_relocations ? 1 : 0;
    return lower_bound(instance).lower_bound <= optimum && result.lower_bound.value() <= optimum &&
           optimum <= result.relocations.total() &&
           result.relocations.total() <= result.hr1_relocations;
  });
  CHECK(optimal >= solved * 99 / 100);
  CHECK(beyond_hr1 > solved / 10);
}

TEST_CASE("the optimiser relocates in the yard where that pays") {
  const Instance instance = instance_from(R"({"ports": 3, "ship": {"stacks": 1, "tiers": 3},
    "yards": [{"tiers": 3, "stacks": [[3, 3, 2], []]}, {"loose": []}]})");
  CHECK(exhaustive_optimum(instance, false) == 2);
  CHECK(solve(instance, {.iterations = 200}).relocations == Relocations{0, 1});
}

TEST_CASE("the optimiser handles whatever HR1 does") {
  const auto no_worse = [](const Instance& instance) {
    const Result result = solve(instance, {.iterations = 60});
    return result.lower_bound.value() <= result.relocations.total() &&
           result.relocations.total() <= result.hr1_relocations;
  };
  for_all_instances(200, smallest, modest, no_worse);
  for_all_instances(4, {60, 1, 1, 1, 1}, {60, 20, 9, 6, 6}, no_worse);
  for_all_instances(12, {4, 1, 250, 1, 3}, {7, 3, 250, 4, 60}, no_worse);
  for_all_instances(10, {4, 70, 2, 20, 2}, {7, 200, 9, 90, 9}, no_worse);
}

TEST_CASE("a run with a work budget gives the same plan on any number of threads") {
  for (const Instance& instance :
       {cramped_voyage(1), generate({.ports = 12, .containers = 6000, .seed = 2})}) {
    const auto plan_on = [&](int threads) {
      return solve(instance, {.control = {.seed = 9, .threads = threads}, .iterations = 1000}).plan;
    };
    const Plan alone = plan_on(1);
    CHECK(alone == plan_on(2));
    CHECK(alone == plan_on(8));
  }
}

TEST_CASE("the time limit ends the optimiser with what it has gained on HR1") {
  const Instance instance = cramped_voyage(1);
  const Result result = solve(instance, {.control = {.time_limit = Seconds(1)}});
  CHECK(result.stopped_by == StopReason::time_limit);
  CHECK(result.relocations.total() < result.hr1_relocations);
  CHECK(verdict(instance, result.plan) == "legal");
}

TEST_CASE("a callback that throws ends the solve") {
  const auto object = [](const Progress& progress) {
    if (progress.found_by.empty()) throw std::runtime_error("enough");
  };
  CHECK_THROWS_WITH(static_cast<void>(solve(cramped_voyage(1), {.control = {.on_progress = object},
                                                                .iterations = INT64_MAX})),
                    "enough");
}

TEST_CASE("two solves can run at once") {
  const auto plan_for = [](std::uint64_t seed) {
    return solve(cramped_voyage(seed), {.iterations = 600}).plan;
  };
  auto first = std::async(std::launch::async, plan_for, 1);
  auto second = std::async(std::launch::async, plan_for, 2);
  const std::array together{first.get(), second.get()};
  CHECK(together[0] == plan_for(1));
  CHECK(together[1] == plan_for(2));
}

TEST_CASE("progress announces each improvement and what found it") {
  std::vector<std::pair<std::int64_t, std::string>> announced;
  const auto note = [&](const Progress& progress) {
    if (!progress.found_by.empty()) announced.emplace_back(progress.relocations, progress.found_by);
  };
  const Result result =
      solve(cramped_voyage(1), {.control = {.on_progress = note}, .iterations = 600});
  REQUIRE(announced.size() > 1);
  CHECK(announced.front() == std::pair{result.hr1_relocations, std::string("HR1")});
  CHECK(announced.back().first == result.relocations.total());
  CHECK(std::ranges::is_sorted(announced, std::greater{}));
}

TEST_CASE("the result is never worse than the initial plan") {
  const Instance instance = cramped_voyage(3);
  const Result good = solve(instance, {.iterations = 600});
  REQUIRE(good.relocations.total() < good.hr1_relocations);
  CHECK(solve(instance, {.iterations = 4, .initial = good.plan}).relocations.total() <=
        good.relocations.total());
  CHECK(refusal([&] { static_cast<void>(solve(instance, {.initial = Plan{}})); }) ==
        Has("initial plan is illegal"));
}

TEST_CASE("options that are out of range are refused") {
  const auto refusal_of = [](const SolveOptions& options) {
    return refusal([&] { static_cast<void>(solve(coaster(), options)); });
  };
  CHECK(refusal_of({.iterations = -1}) == Has("iterations is negative"));
  CHECK(refusal_of({.time_per_move = Seconds(-1)}) == Has("0 seconds or more"));
  CHECK(refusal_of({.control = {.threads = -1}}) == Has("-1 threads"));
  CHECK(refusal_of({.method = Method::hr2, .runs = -1}) == Has("-1 runs"));
}

}  // namespace
}  // namespace restow::test
