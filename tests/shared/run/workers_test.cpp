#include "shared/run/workers.hpp"

#include <stdexcept>

#include "shared/run/child_process.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("an exception in one worker stops the others and reaches the caller") {
  Supervisor supervisor({});
  const auto task = [&](int index) {
    if (index == 0) throw std::runtime_error("first");
    while (!supervisor.should_stop()) {
    }
  };
  CHECK_THROWS_WITH(Workers(supervisor).for_each(2, task), "first");
}

TEST_CASE("workers make each call once in every round and can go on after an exception") {
  Supervisor supervisor({});
  Workers workers(supervisor);
  CHECK_THROWS(workers.for_each(5, [](int) { throw std::runtime_error("all"); }));
  std::vector<int> calls(7);
  for (int round = 0; round < 800; ++round)
    workers.for_each(round % 8, [&](int index) { ++calls[index]; });
  CHECK(calls == std::vector{700, 600, 500, 400, 300, 200, 100});
}

TEST_CASE("a child process that fails says why") {
  const auto failure_of = [](const std::function<void()>& job) {
    return run_in_child(job, false, [] { return false; }).value_or("none");
  };
  CHECK(failure_of([] {}) == "none");
  CHECK(failure_of([] { throw std::bad_alloc(); }) == "ran out of memory");
}

}  // namespace
}  // namespace restow::test
