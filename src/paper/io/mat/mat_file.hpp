// The variables of a MATLAB file, whatever its version.

#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace restow {

/// A MATLAB matrix of whole numbers, or a cell array of them, in column-major order.
struct MatArray {
  std::size_t rows = 0;
  std::size_t columns = 0;
  bool is_cell = false;
  std::vector<std::int64_t> numbers{};
  std::vector<MatArray> cells{};
};

/// Is shown the declared size of a variable, and of each of its cells, before any memory is set
/// aside for it. Throws InputError to refuse it.
using MatSizeCheck = std::function<void(const MatArray& shape, bool in_cell)>;

/// Only the variables that are asked for are read, so the others may be of any kind. Every fault
/// throws InputError.
class MatFile {
 public:
  virtual ~MatFile() = default;

  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  /// `name` must be one of names().
  [[nodiscard]] virtual MatArray read(const std::string& name, const MatSizeCheck& check) = 0;

 protected:
  void add_name(std::string name) { names_.push_back(std::move(name)); }

 private:
  std::vector<std::string> names_;
};

inline constexpr std::size_t mat_header_size = 128;

[[nodiscard]] bool looks_like_mat(std::string_view bytes);
/// `bytes` must outlive the file.
[[nodiscard]] std::unique_ptr<MatFile> open_mat(std::string_view bytes);

// For the readers of the two formats. Version 5 is what MATLAB's -v6 and -v7 write.
[[nodiscard]] std::unique_ptr<MatFile> open_mat_version5(std::string_view bytes, bool big_endian);
[[nodiscard]] std::unique_ptr<MatFile> open_mat_version73(std::string_view bytes);
[[nodiscard]] std::int64_t whole_mat_number(double value, std::string_view variable);
[[noreturn]] void refuse_damaged_mat();
[[noreturn]] void refuse_as_no_matrix(std::string_view variable, bool in_cell);
[[noreturn]] void refuse_dimensions(std::string_view variable);

}  // namespace restow
