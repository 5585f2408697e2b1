#include "cli/process/interrupt.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "cli/process/clock.hpp"
#include "cli/usage/command.hpp"

namespace restow::cli {
namespace {

std::atomic<int> caught_signal = 0;

/// A thread that waits for signals may do what a handler may not: request a stop.
void await_signals(const sigset_t& signals, const std::stop_source& source) {
  int signal = 0;
  ::sigwait(&signals, &signal);
  caught_signal = signal;
  source.request_stop();
  // Wrappers such as timeout(1) send each signal twice, so only a later one means impatience.
  const Seconds patience = time_taken() + Seconds(1);
  while (::sigwait(&signals, &signal) == 0 && time_taken() < patience) {
  }
  std::_Exit(exit_status::signal_base + signal);
}

}  // namespace

std::stop_token catch_interrupts() {
  sigset_t signals;
  ::sigemptyset(&signals);
  ::sigaddset(&signals, SIGINT);
  ::sigaddset(&signals, SIGTERM);
  ::pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  const std::stop_source source;
  std::thread(await_signals, signals, source).detach();
  return source.get_token();
}

int status_after_interrupts(int status) {
  return caught_signal == 0 ? status : exit_status::signal_base + caught_signal;
}

}  // namespace restow::cli
