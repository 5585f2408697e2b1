#include "bindings.hpp"
#include "restow/version.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace restow::python;
  module.attr("version") = restow::version();
  const auto publish = [](const py::object& error, const char* text) {
    error.attr("__module__") = "restow";
    error.attr("__doc__") = text;
  };
  publish(py::register_exception<restow::InputError>(module, "InputError", PyExc_ValueError),
          "A file, an instance or an option that cannot be used.");
  publish(py::register_exception<restow::OutputError>(module, "OutputError", PyExc_OSError),
          "A file that could not be written. Whatever was at its path is intact.");
  end_calls_at_exit();
  bind_instances(module);
  bind_plans(module);
  bind_solving(module);
  bind_rules(module);
  bind_exact(module);
}
