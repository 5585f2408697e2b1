#pragma once

// The functions behind restow/vessel/io.hpp, for callers that hold text or an open file.

#include "restow/vessel/io.hpp"
#include "shared/io/files/output_file.hpp"

namespace restow::vessel {

/// `text` is decoded. `name` is used if it gives none, and `vessel`, if given, in place of its own.
[[nodiscard]] Instance parse_instance(std::string_view text, const std::string& name,
                                      const Vessel* vessel = nullptr,
                                      const ReadOptions& options = {});

/// Commits the file.
void write_instance(const Instance& instance, OutputFile& file);

}  // namespace restow::vessel
