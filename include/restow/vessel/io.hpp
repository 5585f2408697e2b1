#pragma once

// As restow/io.hpp, for real vessels; docs/vessels.md describes the files.

#include "restow/io.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Of `options`, the encoding and the warnings apply.
[[nodiscard]] Vessel read_vessel(const std::filesystem::path& path,
                                 const ReadOptions& options = {});
[[nodiscard]] Instance read_instance(const std::filesystem::path& path,
                                     const ReadOptions& options = {});
/// Reads cargo for `vessel`, which takes the place of any in the file.
[[nodiscard]] Instance read_instance(const std::filesystem::path& path, const Vessel& vessel,
                                     const ReadOptions& options = {});
/// Always as JSON. Throws InputError for a path that ends in ".csv".
void write_instance(const Instance& instance, const std::filesystem::path& path);

[[nodiscard]] Plan read_plan(const Instance& instance, const std::filesystem::path& path);
void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path);

}  // namespace restow::vessel
