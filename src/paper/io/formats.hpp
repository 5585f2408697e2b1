#pragma once

// The functions behind restow/io.hpp, for callers that hold bytes or an open file.

#include <optional>
#include <string>

#include "restow/io.hpp"
#include "shared/io/files/output_file.hpp"
#include "shared/io/load_list/reading.hpp"

namespace restow {

struct InstanceFile {
  Instance instance;
  std::optional<ListReading> load_list{};  // if it was one
  std::string overrides{};                 // the flags that it was read with
  bool overrides_only_give_size = false;   // of a ship that the file does not describe
};

[[nodiscard]] InstanceFile read_instance_file(const std::filesystem::path& path,
                                              const ReadOptions& options);
/// `name` is used if the content gives none.
[[nodiscard]] InstanceFile parse_instance_file(std::string bytes, const std::string& name,
                                               const ReadOptions& options);
[[nodiscard]] inline Instance parse_instance(std::string bytes, const std::string& name,
                                             const ReadOptions& options = {}) {
  return parse_instance_file(std::move(bytes), name, options).instance;
}
/// Whether `start`, the first few lines of a file, are those of a plan.
[[nodiscard]] bool looks_like_plan(std::string_view start);
[[nodiscard]] Plan parse_plan(const Instance& instance, std::string bytes);

/// These write in the format that the file's name asks for, and commit it.
void write_instance(const Instance& instance, OutputFile& file);
/// `list` is as in write_plan_csv().
void write_plan(const Instance& instance, const Plan& plan, OutputFile& file,
                const ListReading* list = nullptr);

}  // namespace restow
