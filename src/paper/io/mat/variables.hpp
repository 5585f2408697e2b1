#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>

#include "paper/io/mat/mat_file.hpp"

namespace restow {

/// Reads the variables of an instance from a .mat file, holding their declared sizes to the limits.
class MatVariables {
 public:
  struct Variable : MatArray {
    std::string name;  // as the file spells it
  };
  enum class Cells : std::uint8_t { of_ids, of_stacks };

  explicit MatVariables(std::string_view bytes) : file_(open_mat(bytes)) {}

  /// The first of `names` that the file has, spelled so or else in another case.
  [[nodiscard]] std::optional<Variable> find(std::initializer_list<std::string_view> names,
                                             Cells cells = Cells::of_ids);
  /// Throws InputError, with the variables that there are.
  [[noreturn]] void refuse_as_missing(std::string_view name) const;

 private:
  std::unique_ptr<MatFile> file_;
  double numbers_ = 0;  // read so far
};

}  // namespace restow
