#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/compare/files.hpp"
#include "cli/usage/arguments.hpp"

namespace restow::cli {

/// The table of --reference: a row for each instance, named by its file.
class Reference {
 public:
  struct Value {
    std::string text;  // as written; empty where the table has none
    std::optional<double> number;
  };

  /// Throws InputError if the table cannot be used for `files`, and warns of those that it lacks.
  Reference(const Arguments& arguments, const std::vector<ComparedFile>& files);

  /// The columns to show.
  [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
  /// A value for each of them.
  [[nodiscard]] const std::vector<Value>& values(std::size_t file) const {
    return entries_[file].values;
  }
  /// What a column "stacks_override" gives as the instance's --stacks.
  [[nodiscard]] std::optional<int> stacks(std::size_t file) const { return entries_[file].stacks; }

 private:
  struct Entry {
    std::vector<Value> values;
    std::optional<int> stacks;
  };
  class Reader;

  std::vector<std::string> headings_;
  std::vector<Entry> entries_;  // by file
};

}  // namespace restow::cli
