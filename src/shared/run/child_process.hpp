#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>

namespace restow {

/// Zeroed memory that a child process shares with its parent.
class SharedMemory {
 public:
  explicit SharedMemory(std::size_t size);
  ~SharedMemory();
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;

  [[nodiscard]] std::span<std::uint8_t> bytes() const { return bytes_; }

 private:
  std::span<std::uint8_t> bytes_;
};

/// Runs `job` in a copy of this process, and waits for it, or ends it when `give_up` says so. What
/// it prints goes to standard error if `show_output`, and otherwise nowhere. If it failed, returns
/// how, as in "ran out of memory".
[[nodiscard]] std::optional<std::string> run_in_child(const std::function<void()>& job,
                                                      bool show_output,
                                                      const std::function<bool()>& give_up);

}  // namespace restow
