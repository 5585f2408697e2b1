#include "interpreter.hpp"

#include <pthread.h>

#include <atomic>
#include <chrono>
#include <thread>

namespace restow::python {
namespace {

std::atomic<int> unlocked_calls = 0;
std::stop_source exit_source;

void end_calls() {
  using namespace std::chrono_literals;
  // A stopped search needs less. A call that waits for a pipe or a sleeping thread would never end.
  const auto deadline = std::chrono::steady_clock::now() + 2s;
  exit_source.request_stop();
  while (unlocked_calls > 0 && std::chrono::steady_clock::now() < deadline)
    std::this_thread::sleep_for(1ms);
}

}  // namespace

Unlocked::Unlocked() {
  ++unlocked_calls;  // with the lock, so that an exit cannot miss it
  thread_ = PyEval_SaveThread();
}

Unlocked::~Unlocked() {
  --unlocked_calls;
  or_sleep_at_exit([this] { PyEval_RestoreThread(thread_); });
}

std::stop_token exit_token() {
  return exit_source.get_token();
}

void end_calls_at_exit() {
  Py_AtExit(end_calls);
  ::pthread_atfork(nullptr, nullptr, [] { unlocked_calls = 0; });
}

}  // namespace restow::python
