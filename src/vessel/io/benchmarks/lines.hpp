#pragma once

#include <string>
#include <string_view>

#include "shared/io/csv/csv.hpp"

namespace restow::vessel {

/// Lines of numbers with spaces between them, under headings that begin with "#". Whatever is not
/// as asked for throws InputError, with its line.
class Lines {
 public:
  explicit Lines(std::string_view text) : rows_(text, ' ') {}

  /// Moves to the next line that is not a heading, if there is one.
  bool next();
  /// As next(), where the file must go on with `what`.
  void require_next(std::string_view what);

  /// The first word of the last heading, in lower case.
  [[nodiscard]] const std::string& section() const { return section_; }
  [[nodiscard]] std::int64_t line() const { return rows_.line(); }
  [[nodiscard]] int size() const { return static_cast<int>(rows_.cells().size()); }
  void require_size(int count, std::string_view what) const;

  [[nodiscard]] std::string_view word(int index) const { return rows_.cells()[index]; }
  [[nodiscard]] double real(int index) const;
  /// From `least` to `most`.
  [[nodiscard]] int whole(int index, std::string_view what, int least, int most) const;

  [[noreturn]] void refuse(const std::string& fault) const;

 private:
  csv::Rows rows_;
  std::string section_;
};

}  // namespace restow::vessel
