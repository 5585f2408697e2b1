#include "shared/run/child_process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <new>
#include <thread>

#include "shared/io/files/descriptor.hpp"

namespace restow {
namespace {

constexpr int out_of_memory = 12;  // the child's exit status

/// The parent's handlers have no business in the child.
void drop_signal_handlers() {
  for (int number = 1; number < NSIG; ++number) {
    struct sigaction action{};
    if (::sigaction(number, nullptr, &action) == 0 && action.sa_handler != SIG_IGN)
      static_cast<void>(std::signal(number, SIG_DFL));
  }
}

std::optional<std::string> failure_in(int status) {
  if (WIFSIGNALED(status)) {
    const int number = WTERMSIG(status);
    return fmt::format(
        "was ended by signal {} ({}){}", number, ::strsignal(number),
        number == SIGKILL ? ", which the system also sends when memory runs out" : "");
  }
  if (WEXITSTATUS(status) == out_of_memory) return "ran out of memory";
  if (WEXITSTATUS(status) != 0) return "failed with an internal error";
  return std::nullopt;
}

[[noreturn]] void be_child(const std::function<void()>& job, bool show_output, pid_t parent) {
  drop_signal_handlers();
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (::getppid() != parent) ::_exit(1);
  const int nowhere = ::open("/dev/null", O_WRONLY);
  if (nowhere < 0) ::_exit(1);
  ::dup2(nowhere, STDOUT_FILENO);
  static_cast<void>(std::fflush(stdout));  // drops this copy of what the parent has yet to write
  ::dup2(show_output ? STDERR_FILENO : nowhere, STDOUT_FILENO);
  if (!show_output) ::dup2(nowhere, STDERR_FILENO);
  static_cast<void>(std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ));
  try {
    job();
  } catch (const std::bad_alloc&) {
    ::_exit(out_of_memory);
  } catch (...) {
    ::_exit(1);
  }
  ::_exit(0);
}

}  // namespace

SharedMemory::SharedMemory(std::size_t size) {
  void* address = ::mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (address == MAP_FAILED) throw std::bad_alloc();
  bytes_ = {static_cast<std::uint8_t*>(address), size};
}

SharedMemory::~SharedMemory() {
  ::munmap(bytes_.data(), bytes_.size());
}

std::optional<std::string> run_in_child(const std::function<void()>& job, bool show_output,
                                        const std::function<bool()>& give_up) {
  const pid_t parent = ::getpid();
  const pid_t child = ::fork();
  if (child < 0) return "could not be started: " + system_reason();
  if (child == 0) be_child(job, show_output, parent);

  const auto end_child = [child] {
    ::kill(child, SIGKILL);
    while (::waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
  };
  int status = 0;
  try {
    while (::waitpid(child, &status, WNOHANG) == 0) {
      if (give_up()) {
        end_child();
        return std::nullopt;
      }
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
  } catch (...) {
    end_child();
    throw;
  }
  // Ctrl-C reaches both processes. This one may need a moment to notice that it is to stop.
  if (WIFSIGNALED(status)) std::this_thread::sleep_for(std::chrono::milliseconds(50));
  return give_up() ? std::nullopt : failure_in(status);
}

}  // namespace restow
