#pragma once

// The functions behind restow/io.hpp, for callers that hold bytes or a writer.

#include <optional>
#include <string>

#include "restow/io.hpp"
#include "shared/io/load_list/reading.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

struct InstanceFile {
  Instance instance;
  std::optional<ListReading> load_list{};  // if it was one
  std::string overrides{};                 // the flags that it was read with
  bool overrides_only_give_size = false;   // of a ship that the file does not describe
};

/// A .mat file as it is, and any other as UTF-8.
[[nodiscard]] std::string decode_instance(std::string bytes, const ReadOptions& options);
/// Of decoded content. `name` is used if that gives none.
[[nodiscard]] InstanceFile parse_instance_file(std::string content, const std::string& name,
                                               const ReadOptions& options);

/// Tells instances apart, whatever their names and the formats of their files.
[[nodiscard]] std::string checksum_of(const Instance& instance);

void write_instance(const Instance& instance, FileFormat format, TextWriter& out);

}  // namespace restow
