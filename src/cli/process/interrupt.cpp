// Signals go to a handler, which works on whichever thread takes them. Blocking them would not do:
// a library such as OpenBLAS starts threads before main() could tell those to.

#include "cli/process/interrupt.hpp"

#include <semaphore.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>
#include <thread>

#include "cli/process/clock.hpp"
#include "cli/usage/command.hpp"

namespace restow::cli {
namespace {

std::atomic<int> caught_signal = 0;
std::atomic<bool> end_at_once = false;
sem_t signal_came;

void on_signal(int number) {
  if (end_at_once) std::_Exit(exit_status::signal_base + number);
  const int interrupted_errno = errno;
  int none = 0;
  // A closing terminal may hang up more than once, and that is not impatience.
  if (caught_signal.compare_exchange_strong(none, number) || number != SIGHUP)
    ::sem_post(&signal_came);
  errno = interrupted_errno;
}

void await_signal() {
  while (::sem_wait(&signal_came) != 0) {
  }
}

/// A thread may do what a handler may not: request a stop.
void relay_signals(const std::stop_source& source) {
  await_signal();
  source.request_stop();
  // Wrappers such as timeout(1) send each signal twice, so only a later one means impatience.
  const Seconds patience = time_taken() + Seconds(1);
  while (time_taken() < patience) await_signal();
  std::_Exit(exit_status::signal_base + caught_signal);
}

}  // namespace

std::stop_token catch_interrupts() {
  ::sem_init(&signal_came, 0, 0);
  sigset_t signals;
  ::sigemptyset(&signals);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action{};
    ::sigaction(number, nullptr, &action);
    if (number == SIGHUP && action.sa_handler == SIG_IGN) continue;  // as under nohup
    action.sa_handler = on_signal;
    action.sa_flags = SA_RESTART;
    ::sigaction(number, &action, nullptr);
    ::sigaddset(&signals, number);
  }
  ::pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  const std::stop_source source;
  try {
    std::thread(relay_signals, source).detach();
  } catch (const std::system_error&) {
    throw std::runtime_error("cannot start a thread; allow more memory or processes");
  }
  return source.get_token();
}

NothingToSave::NothingToSave() {
  end_at_once = true;
}

NothingToSave::~NothingToSave() {
  end_at_once = false;
}

int status_after_interrupts(int status) {
  return caught_signal == 0 ? status : exit_status::signal_base + caught_signal;
}

}  // namespace restow::cli
