#pragma once

// What `compare` runs over, and what it sets the results against.

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments.hpp"

namespace restow::cli {

/// The files named, and the instances in the folders named, with "9" before "10".
[[nodiscard]] std::vector<std::filesystem::path> instance_files(
    const std::vector<std::string>& operands);

/// The seeds of "1,2,7-9".
[[nodiscard]] std::vector<std::uint64_t> parse_seeds(const std::string& list);

/// The table of --reference: a row for each instance, named in the first column.
class Reference {
 public:
  explicit Reference(const Arguments& arguments);

  /// The columns to show.
  [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
  /// A value for each of them; empty where the table has none.
  [[nodiscard]] std::vector<std::string> values(const std::filesystem::path& file) const;
  /// What a column "stacks_override" gives as the instance's --stacks.
  [[nodiscard]] std::optional<int> stacks(const std::filesystem::path& file) const;

 private:
  using Record = std::map<std::string, std::string>;  // by heading, in lower case

  void read(const std::string& text, const std::optional<std::string>& wanted);
  [[nodiscard]] std::string value(const std::filesystem::path& file,
                                  const std::string& heading) const;

  std::vector<std::string> headings_;
  std::map<std::string, Record> records_;  // by instance, in lower case
};

}  // namespace restow::cli
