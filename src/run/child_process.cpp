#include "run/child_process.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <new>
#include <system_error>
#include <thread>

namespace restow {
namespace {

[[noreturn]] void be_child(const std::function<void()>& job, bool show_output, pid_t parent) {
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

bool run_in_child(const std::function<void()>& job, bool show_output,
                  const std::function<bool()>& give_up) {
  const pid_t parent = ::getpid();
  const pid_t child = ::fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
  if (child == 0) be_child(job, show_output, parent);

  const auto end_child = [child] {
    ::kill(child, SIGKILL);
    while (::waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
  };
  try {
    while (::waitpid(child, nullptr, WNOHANG) == 0) {
      if (give_up()) {
        end_child();
        return false;
      }
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
  } catch (...) {
    end_child();
    throw;
  }
  return true;
}

}  // namespace restow
