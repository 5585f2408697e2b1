#include "shared/run/workers.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <stdexcept>
#include <thread>

#include "shared/run/child_process.hpp"
#include "shared/run/cpu_quota.hpp"
#include "support/sandbox.hpp"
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

/// Returns once every worker has joined in, with the number that TBB counts in the arena.
int gather(Workers& workers) {
  std::atomic<int> present = 0;
  std::atomic<int> in_arena = 1;
  workers.for_each(workers.size(), [&](int /*index*/) {
    for (++present; present < workers.size();) std::this_thread::yield();
    if (workers.size() > 1 && tbb::this_task_arena::current_thread_index() > 0) ++in_arena;
  });
  return in_arena;
}

std::optional<std::string> failure_in_child(int most_workers) {
  const auto job = [&] {
    Supervisor supervisor({.threads = 2});
    Workers workers(supervisor);
    if (gather(workers) != std::min(most_workers, Arena::most_threads()))
      throw std::logic_error("another number");
  };
  return run_in_child(job, true, [] { return false; });
}

TEST_CASE("TBB runs each search and has ended with the last so that a forked child can search") {
  const auto tasks = [] {
    return std::distance(std::filesystem::directory_iterator("/proc/self/task"), {});
  };
  const auto search = [] {
    Supervisor supervisor({.threads = 2});
    Workers workers(supervisor);
    CHECK(gather(workers) == std::min(2, Arena::most_threads()));
  };
  const auto before = tasks();
  search();
  std::jthread(search).join();
  // A thread that has been joined may be listed for a moment longer.
  for (int waits = 0; waits < 5000 && tasks() > before; ++waits)
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  CHECK(tasks() == before);
  CHECK(failure_in_child(2) == std::nullopt);
}

TEST_CASE("a child that is forked during a search works alone") {
  Supervisor supervisor({.threads = 2});
  Workers workers(supervisor);
  gather(workers);
  CHECK(failure_in_child(1) == std::nullopt);
}

TEST_CASE("a host program's cap on TBB holds for a search") {
  const tbb::global_control cap(tbb::global_control::max_allowed_parallelism, 1);
  Supervisor supervisor({.threads = 2});
  CHECK(Workers(supervisor).size() == 1);
}

TEST_CASE_FIXTURE(Sandbox, "the CPU quota is the least among the process's groups and rounds up") {
  const auto quota_with = [&](const std::string& name, const char* content) {
    std::filesystem::create_directories(path(name).parent_path());
    write(name, content);
    return cpu_quota(path("."));
  };
  CHECK(cpu_quota(path(".")) == std::nullopt);
  CHECK(quota_with("proc/self/cgroup", "0::/jobs/mine\n") == std::nullopt);
  CHECK(quota_with("sys/fs/cgroup/jobs/mine/cpu.max", "max 100000\n") == std::nullopt);
  CHECK(quota_with("sys/fs/cgroup/jobs/mine/cpu.max", "800000 100000\n") == 8);
  CHECK(quota_with("sys/fs/cgroup/jobs/cpu.max", "250000 100000\n") == 3);
  CHECK(quota_with("sys/fs/cgroup/other/cpu.max", "100000 100000\n") == 3);

  CHECK(quota_with("proc/self/cgroup", "3:cpuset:/jobs\n2:cpu,cpuacct:/docker/1\n") ==
        std::nullopt);
  CHECK(quota_with("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n") == std::nullopt);
  CHECK(quota_with("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n") == std::nullopt);
  CHECK(quota_with("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n") == 1);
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
