#include "io/mat/variables.hpp"

#include <fmt/core.h>
#include <sys/mman.h>

#include <cmath>
#include <filesystem>
#include <memory>
#include <mutex>

#include "io/files/descriptor.hpp"
#include "io/mat/format.hpp"
#include "io/mat/matio_library.hpp"
#include "restow/error.hpp"
#include "restow/limits.hpp"

namespace restow {
namespace {

template <class Number>
std::vector<std::int64_t> whole_numbers(const matvar_t& variable, std::size_t count,
                                        const std::string& name) {
  if (variable.data == nullptr || variable.nbytes / sizeof(Number) < count) {
    refuse_damaged_mat();
  }
  std::vector<std::int64_t> numbers;
  numbers.reserve(count);
  for (const Number value : std::span(static_cast<const Number*>(variable.data), count)) {
    const auto real = static_cast<double>(value);
    if (real != std::floor(real) ||
        std::abs(real) > (std::is_integral_v<Number> ? 0x1p62 : 0x1p53)) {
      throw InputError(fmt::format("{} holds {}; only whole numbers can be used", name, real));
    }
    numbers.push_back(static_cast<std::int64_t>(value));
  }
  return numbers;
}

std::vector<std::int64_t> numbers_of(const matvar_t& variable, std::size_t count,
                                     const std::string& name) {
  switch (variable.isComplex != 0 ? MAT_C_OBJECT : variable.class_type) {
    case MAT_C_DOUBLE:
      return whole_numbers<double>(variable, count, name);
    case MAT_C_SINGLE:
      return whole_numbers<float>(variable, count, name);
    case MAT_C_INT8:
      return whole_numbers<std::int8_t>(variable, count, name);
    case MAT_C_UINT8:
      return whole_numbers<std::uint8_t>(variable, count, name);
    case MAT_C_INT16:
      return whole_numbers<std::int16_t>(variable, count, name);
    case MAT_C_UINT16:
      return whole_numbers<std::uint16_t>(variable, count, name);
    case MAT_C_INT32:
      return whole_numbers<std::int32_t>(variable, count, name);
    case MAT_C_UINT32:
      return whole_numbers<std::uint32_t>(variable, count, name);
    case MAT_C_INT64:
      return whole_numbers<std::int64_t>(variable, count, name);
    case MAT_C_UINT64:
      return whole_numbers<std::uint64_t>(variable, count, name);
    default:
      refuse_as_no_matrix(name);
  }
}

MatArray shape_of(const matvar_t* variable, const std::string& name) {
  if (variable == nullptr || variable->dims == nullptr || variable->rank < 2)
    return {};  // unassigned
  for (int dimension = 2; dimension < variable->rank; ++dimension) {
    if (variable->dims[dimension] == 1) continue;
    throw InputError(fmt::format("{} has {} dimensions; it needs two", name, variable->rank));
  }
  return {variable->dims[0], variable->dims[1], variable->class_type == MAT_C_CELL, {}, {}};
}

MatArray matrix_of(const matvar_t* variable, const std::string& name) {
  MatArray array = shape_of(variable, name);
  const std::size_t count = array.rows * array.columns;
  if (count > 0) array.numbers = numbers_of(*variable, count, name);
  return array;
}

MatArray array_of(const matvar_t* variable, const std::string& name) {
  MatArray array = shape_of(variable, name);
  if (!array.is_cell) return matrix_of(variable, name);
  const std::size_t count = array.rows * array.columns;
  if (count > 0 && (variable->data == nullptr || variable->nbytes / sizeof(matvar_t*) < count)) {
    refuse_damaged_mat();
  }
  const auto* cells = static_cast<matvar_t* const*>(variable->data);
  for (std::size_t cell = 0; cell < count; ++cell) {
    array.cells.push_back(
        matrix_of(cells[cell],
                  fmt::format("{}{{{},{}}}", name, cell % array.rows + 1, cell / array.rows + 1)));
  }
  return array;
}

/// Checks the sizes in a variable of a version 7.3 file, read without its data.
void check_sizes(const matvar_t& variable, const std::string& name, const MatSizeCheck& check,
                 double& bytes) {
  const auto check_one = [&](const matvar_t* part, bool in_cell) {
    const MatArray shape = shape_of(part, name);
    check(name, in_cell, shape.rows, shape.columns);
    if (shape.rows * shape.columns == 0) return std::size_t{0};
    const bool numeric = part->class_type >= MAT_C_DOUBLE && part->class_type <= MAT_C_UINT64;
    if (!numeric && (in_cell || !shape.is_cell))
      refuse_as_no_matrix(in_cell ? fmt::format("a cell of {}", name) : name);
    bytes += static_cast<double>(shape.rows * shape.columns) * part->data_size;
    if (bytes > limits::file_bytes) refuse_unpacked_size(name);
    return shape.is_cell && part->data != nullptr ? shape.rows * shape.columns : 0;
  };
  const std::size_t cells = check_one(&variable, false);
  for (std::size_t cell = 0; cell < cells; ++cell)
    check_one(static_cast<matvar_t* const*>(variable.data)[cell], true);
}

/// libmatio only opens paths, and these bytes may have come down a pipe. A file in memory serves,
/// except for version 7.3, where HDF5 insists on one with a name.
mat_t* open_copy(const MatioLibrary& matio, std::string_view bytes, bool needs_name) {
  std::string name = needs_name ? std::filesystem::temp_directory_path() / "restow-XXXXXX" : "";
  const Descriptor copy(needs_name ? ::mkstemp(name.data())
                                   : ::memfd_create("restow.mat", MFD_CLOEXEC));
  const bool written = copy && copy.write(bytes);
  const std::string reason = system_reason();
  mat_t* file =
      written ? matio.open((needs_name ? name : copy.path()).c_str(), MAT_ACC_RDONLY) : nullptr;
  if (needs_name && copy) ::unlink(name.c_str());
  if (!written) throw std::runtime_error("cannot make a working copy of the .mat file: " + reason);
  return file;
}

}  // namespace

std::map<std::string, MatArray> read_mat_variables(std::string_view bytes,
                                                   std::span<const char* const> names,
                                                   const MatSizeCheck& check) {
  const std::optional<MatHeader> header = read_mat_header(bytes);
  const bool hdf5 = header && header->hdf5;
  const std::string screened = hdf5 ? "" : screened_mat(bytes, names, check);
  static std::mutex one_at_a_time;  // HDF5 is not built for threads everywhere
  const std::scoped_lock lock(one_at_a_time);
  const MatioLibrary& matio = MatioLibrary::get();

  const std::unique_ptr<mat_t, decltype(matio.close)> file(
      open_copy(matio, hdf5 ? bytes : screened, hdf5), matio.close);
  if (!file) refuse_damaged_mat();

  std::map<std::string, MatArray> variables;
  using Variable = std::unique_ptr<matvar_t, decltype(matio.release)>;
  double unpacked = 0;
  for (const char* name : names) {
    const Variable outline(hdf5 ? matio.read_outline(file.get(), name) : nullptr, matio.release);
    if (outline) check_sizes(*outline, name, check, unpacked);
    const Variable variable(matio.read(file.get(), name), matio.release);
    if (variable) variables.emplace(name, array_of(variable.get(), name));
  }
  return variables;
}

}  // namespace restow
