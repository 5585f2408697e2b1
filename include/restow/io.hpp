#pragma once

// Reading and writing files; docs/formats.md describes them. The path "-" is standard input or
// output. Readers tell the format from the content, and throw InputError. Writers choose CSV for a
// path that ends in ".csv" and JSON otherwise; they replace the target in one step or not at all,
// and throw OutputError.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

enum class FileFormat : std::uint8_t { json, csv };

/// A file that is in memory.
struct MemoryFile {
  std::string name;  ///< For messages, and for an instance that gives none.
  std::string bytes;
};

/// Messages name these options as the command line does: `yard_tiers` is --yard-tiers.
struct ReadOptions {
  /// These override the file's ship, or supply it where the format has none.
  std::optional<int> stacks{};
  std::optional<int> tiers{};
  std::optional<HeightLimit> height_limit{};

  /// For a load list: the ports in calling order, where its rows do not settle that; and the yards'
  /// height, where that is not their tallest stack's.
  std::vector<std::string> route{};
  std::optional<int> yard_tiers{};

  /// The name, as iconv knows it, of a text file's encoding. Empty: told from the content.
  std::string encoding{};

  /// Told of whatever was ignored or assumed.
  std::function<void(const std::string&)> on_warning{};

  /// Whether the stack numbers that a load list skips are empty stacks of its yards. Otherwise a
  /// yard has only the stacks that the list shows, unless it has the header that restow writes.
  bool empty_stacks = false;

  /// The name or number of a workbook's sheet. Empty: the first that has a known header.
  std::string sheet{};

  /// For a vessel with a `route`: cargo for any other port stays aboard past its end, and is not
  /// refused. The voyage gets a last port, "beyond", that stands for all those.
  bool beyond_route = false;

  void warn(const std::string& warning) const {
    if (on_warning) on_warning(warning);
  }
};

[[nodiscard]] Instance read_instance(const std::filesystem::path& path,
                                     const ReadOptions& options = {});
/// As CSV it is a load list, which leaves out the ship.
void write_instance(const Instance& instance, const std::filesystem::path& path);

/// Reads a plan for `instance`, legal or not: see check().
[[nodiscard]] Plan read_plan(const Instance& instance, const std::filesystem::path& path);
/// Writes any plan, legal or not. Throws InputError if it moves a container that `instance` lacks.
void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path);

// The same in memory. `name` is for an instance that gives none.

[[nodiscard]] Instance parse_instance(std::string bytes, const std::string& name,
                                      const ReadOptions& options = {});
[[nodiscard]] std::string format_instance(const Instance& instance,
                                          FileFormat format = FileFormat::json);
[[nodiscard]] Plan parse_plan(const Instance& instance, std::string bytes);
[[nodiscard]] std::string format_plan(const Instance& instance, const Plan& plan,
                                      FileFormat format = FileFormat::json);

}  // namespace restow
