// What the parts of the module restow._core share. The package around it gives it Python's manners.

#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "interpreter.hpp"
#include "restow/any.hpp"

namespace restow::python {

/// Lets other Python threads run during a call.
using WithoutLock = py::call_guard<Unlocked>;
using Path = std::filesystem::path;

void bind_instances(py::module_& module);
void bind_plans(py::module_& module);
void bind_solving(py::module_& module);
void bind_rules(py::module_& module);
void bind_exact(py::module_& module);

/// A class whose objects only the module's functions make. pybind11's own `__new__` gives one with
/// no C++ object in it, and so do the oldest protocols of pickle.
template <class Type>
py::class_<Type> sealed_class(py::module_& module, const char* name, const char* text = "") {
  const py::custom_type_setup without_new(
      [](PyHeapTypeObject* type) { type->ht_type.tp_flags |= Py_TPFLAGS_DISALLOW_INSTANTIATION; });
  py::class_<Type> bound(module, name, text, without_new);
  bound.def("__reduce__", [name](const Type&) {
    throw py::type_error(std::string("a ") + name + " cannot be pickled or copied");
  });
  return bound;
}

/// Returns `job(instance)`.
template <class Job>
auto on_either(const AnyInstance& any, Job job) {
  return std::visit(job, any.instance);
}

inline const Instance& on_papers_ship(const AnyInstance& any) {
  if (const auto* instance = std::get_if<Instance>(&any.instance)) return *instance;
  throw InputError("this needs the paper's ship, but the instance is for a real vessel");
}

inline const vessel::Instance& on_vessel(const AnyInstance& any) {
  if (const auto* instance = std::get_if<vessel::Instance>(&any.instance)) return *instance;
  throw InputError("this needs a real vessel, but the instance is for the paper's ship");
}

/// The value that Python calls `name`. `what` is the argument, for the message.
template <class Value>
Value chosen(std::string_view what, const std::string& name,
             std::initializer_list<std::pair<std::string_view, Value>> choices) {
  std::string known;
  for (const auto& [spelling, value] : choices) {
    if (spelling == name) return value;
    known.append(known.empty() ? "'" : ", '").append(spelling).append("'");
  }
  throw InputError(std::string(what) + " is '" + name + "'; give one of " + known);
}

inline FileFormat file_format(const std::string& name) {
  return chosen<FileFormat>("format", name, {{"json", FileFormat::json}, {"csv", FileFormat::csv}});
}

/// A copy that NumPy can take as an array. Plain buffers suit every version of NumPy, or none.
template <class Number>
py::object buffer_of(const std::vector<Number>& numbers) {
  const py::bytearray bytes(reinterpret_cast<const char*>(numbers.data()),
                            numbers.size() * sizeof(Number));
  return py::memoryview(bytes).attr("cast")(py::format_descriptor<Number>::format());
}

/// A buffer of `field(index)` for each index below `count`.
template <class Field>
py::object column_of(int count, Field field) {
  std::vector<decltype(field(0) + 0)> numbers(count);
  for (int index = 0; index < count; ++index) numbers[index] = field(index);
  return buffer_of(numbers);
}

}  // namespace restow::python
