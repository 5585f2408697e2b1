#pragma once

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

namespace restow {

/// Gathers what is wrong with an input, so that its author can mend several faults at once.
class Faults {
 public:
  /// Records a fault. Throws InputError as soon as there are more than a reader would take in.
  template <class... Args>
  void add(fmt::format_string<Args...> format, Args&&... args) {
    record(fmt::format(format, std::forward<Args>(args)...));
  }

  /// Records a fault that nothing can be checked past, and throws.
  template <class... Args>
  [[noreturn]] void stop(fmt::format_string<Args...> format, Args&&... args) {
    add(format, std::forward<Args>(args)...);
    raise(false);
  }

  void throw_if_any() const;

 private:
  void record(std::string fault);
  [[noreturn]] void raise(bool more) const;

  std::vector<std::string> faults_;
};

}  // namespace restow
