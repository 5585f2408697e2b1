#pragma once

#include <coroutine>
#include <exception>
#include <utility>

namespace restow {

/// A coroutine that is run a step at a time, so that a search can be written as plain
/// loops and still be paused. Each `co_yield` ends a step, and says what it cost.
class Steps {
 public:
  struct promise_type {  // NOLINT(readability-identifier-naming): the language's name
    double cost = 0;
    std::exception_ptr failure;

    Steps get_return_object() { return Steps(Handle::from_promise(*this)); }
    // NOLINTBEGIN(readability-convert-member-functions-to-static): called on the object
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    // NOLINTEND(readability-convert-member-functions-to-static)
    std::suspend_always yield_value(double spent) {
      cost = spent;
      return {};
    }
    void return_void() { cost = 0; }
    void unhandled_exception() { failure = std::current_exception(); }
  };

  Steps(Steps&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
  ~Steps() {
    if (handle_) handle_.destroy();
  }

  [[nodiscard]] bool done() const { return handle_.done(); }
  /// Runs one step, and returns its cost. After an exception, there are no more.
  double next() {
    handle_.resume();
    if (handle_.promise().failure) std::rethrow_exception(handle_.promise().failure);
    return handle_.promise().cost;
  }

 private:
  using Handle = std::coroutine_handle<promise_type>;

  explicit Steps(Handle handle) : handle_(handle) {}

  Handle handle_;
};

}  // namespace restow
