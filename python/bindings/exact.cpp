#include "restow/exact.hpp"

#include "bindings.hpp"

namespace restow::python {
namespace {

ExactModel model_of(const AnyInstance& any, const std::string& formulation, bool yard_relocations,
                    const Plan* fixed_stowage, std::int64_t max_variables) {
  using enum Formulation;
  ModelOptions options{.formulation = chosen<Formulation>(
                           "formulation", formulation,
                           {{"full", full}, {"ship-only", ship_only}, {"compact", compact}}),
                       .yard_relocations = yard_relocations,
                       .max_variables = max_variables};
  if (fixed_stowage != nullptr) options.fixed_stowage = *fixed_stowage;
  return ExactModel(on_papers_ship(any), options);
}

py::tuple arrays_of(const ExactModel& model) {
  const ModelArrays arrays = model.arrays();
  return py::make_tuple(buffer_of(arrays.costs), buffer_of(arrays.lower), buffer_of(arrays.upper),
                        buffer_of(arrays.coefficients), buffer_of(arrays.variables),
                        buffer_of(arrays.starts), buffer_of(arrays.least), buffer_of(arrays.most));
}

void write_model(const ExactModel& model, const Path& path, const std::string& format) {
  using enum ModelFormat;
  model.write(chosen<ModelFormat>("format", format, {{"lp", lp}, {"mps", mps}}), path);
}

void write_model_start(const ExactModel& model, const Plan& plan, const Path& path,
                       const std::string& solver) {
  using enum SolverFormat;
  model.write_start(
      plan,
      chosen<SolverFormat>("solver", solver,
                           {{"cplex", cplex}, {"gurobi", gurobi}, {"highs", highs}, {"cbc", cbc}}),
      path);
}

}  // namespace

void bind_exact(py::module_& module) {
  sealed_class<ExactModel>(module, "ExactModel")
      .def(
          "size",
          [](const ExactModel& model) {
            const ModelSize size = model.size();
            return std::tuple(size.variables, size.constraints, size.nonzeros);
          },
          WithoutLock())
      .def("variable_names", &ExactModel::variable_names)
      .def("arrays", arrays_of)
      .def("encode",
           [](const ExactModel& model, const Plan& plan) { return buffer_of(model.encode(plan)); })
      .def(
          "decode",
          [](const ExactModel& model, const std::vector<double>& values) {
            return model.decode(values).plan;
          },
          WithoutLock())
      .def("write", write_model, WithoutLock())
      .def("write_start", write_model_start, WithoutLock());
  module.def("exact_model", model_of, py::keep_alive<0, 1>());
  module.def(
      "read_solution",
      [](const AnyInstance& any, const Path& path, std::int64_t max_variables) {
        return read_solution(on_papers_ship(any), path, max_variables).plan;
      },
      WithoutLock());
}

}  // namespace restow::python
