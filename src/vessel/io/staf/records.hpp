#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace restow::vessel {

/// One line of a STAF file, with its cells under their headings. What is not as asked for throws
/// InputError.
class Record {
 public:
  using Headings = std::vector<std::string>;

  Record() = default;
  Record(std::int64_t line, std::shared_ptr<const Headings> headings,
         std::vector<std::string> cells)
      : line_(line), headings_(std::move(headings)), cells_(std::move(cells)) {}

  [[nodiscard]] bool has_column(std::string_view heading) const;
  /// In upper case. Empty for "-", and where there is no such column.
  [[nodiscard]] std::string_view operator[](std::string_view heading) const;
  /// Nothing for "-", and for "%", which points to the stack's section.
  [[nodiscard]] std::optional<double> number(std::string_view heading) const;
  [[nodiscard]] int whole(std::string_view heading, int least, int most) const;
  [[nodiscard]] std::optional<bool> flag(std::string_view heading) const;

  [[noreturn]] void refuse(const std::string& fault) const;

 private:
  std::int64_t line_ = 0;
  std::shared_ptr<const Headings> headings_ = std::make_shared<Headings>();
  std::vector<std::string> cells_;
};

/// By the name of their part of the file: "SHIP", "STACK" and so on.
using Records = std::map<std::string, std::vector<Record>, std::less<>>;

[[nodiscard]] Records parse_records(std::string_view text);

}  // namespace restow::vessel
