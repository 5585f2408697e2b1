#pragma once

#include <optional>
#include <span>
#include <string>
#include <variant>

#include "paper/model/manifest.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/load_list/reading.hpp"
#include "vessel/io/assemble.hpp"
#include "vessel/model/manifest.hpp"

namespace restow {

/// An instance for either kind of ship, and how it was read.
struct Input {
  std::variant<Instance, vessel::Instance> instance;
  std::optional<ListReading> load_list{};  // if it was one
  std::string overrides{};                 // the flags that it was read with
  bool overrides_only_give_size = false;   // of a ship that the file does not describe

  /// Returns `job(instance)`.
  template <class Job>
  auto visit(Job job) const {
    return std::visit(job, instance);
  }

  /// Null for the paper's ship.
  [[nodiscard]] const vessel::Instance* on_vessel() const {
    return std::get_if<vessel::Instance>(&instance);
  }
  /// Throws InputError for a vessel, saying that `command` is not for one.
  [[nodiscard]] const Instance& on_papers_ship(std::string_view command) const;

  [[nodiscard]] const std::string& name() const {
    return *visit([](const auto& any) { return &any.name(); });
  }
  [[nodiscard]] Manifest manifest() const {
    return visit([](const auto& any) { return manifest_of(any); });
  }
};

/// Tells the kind of ship from the files, unless `setting` has a vessel or an arrival.
[[nodiscard]] Input read_input(std::span<const InputFile> files, const ReadOptions& options,
                               vessel::SourceTexts setting);

}  // namespace restow
