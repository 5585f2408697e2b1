// Leaving and entering the interpreter, safely even while it exits.
//
// An exiting Python ends any daemon thread that asks for the lock, by unwinding its stack. In C++
// that would abort, or release Python objects without the lock. Such a thread sleeps here instead.

#pragma once

#include <pybind11/pybind11.h>
#include <unistd.h>

#include <stop_token>

namespace restow::python {

namespace py = pybind11;

/// Returns `call()`, which uses only Python's C interface. Never returns if Python ends the thread.
template <class Call>
auto or_sleep_at_exit(Call call) {
  try {
    return call();
  } catch (...) {
    while (true) ::pause();
  }
}

/// Lets other Python threads run while it lasts.
class Unlocked {
 public:
  Unlocked();
  ~Unlocked();
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;

 private:
  PyThreadState* thread_;
};

/// Takes the lock, in any thread.
class Locked {
 public:
  Locked() : before_(or_sleep_at_exit(PyGILState_Ensure)) {}
  ~Locked() { PyGILState_Release(before_); }
  Locked(const Locked&) = delete;
  Locked& operator=(const Locked&) = delete;

 private:
  PyGILState_STATE before_;
};

/// Calls a Python function. The caller has the lock.
template <class... Arguments>
py::object call_python(py::handle function, Arguments&&... arguments) {
  const py::tuple given = py::make_tuple(std::forward<Arguments>(arguments)...);
  PyObject* answer =
      or_sleep_at_exit([&] { return PyObject_CallObject(function.ptr(), given.ptr()); });
  if (answer == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(answer);
}

/// A Python function that any thread may copy and call without the lock. It is only borrowed.
struct Callback {
  py::handle function;

  template <class... Arguments>
  void operator()(const Arguments&... arguments) const {
    if (Py_IsInitialized() == 0) return;
    const Locked locked;
    call_python(function, arguments...);
  }
};

/// Asks for a stop once Python has gone.
[[nodiscard]] std::stop_token exit_token();

/// Makes the process stop daemon threads' calls, and wait for them, before it destroys the
/// library's static data.
void end_calls_at_exit();

}  // namespace restow::python
