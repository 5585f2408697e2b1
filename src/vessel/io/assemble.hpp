#pragma once

#include <optional>
#include <string>
#include <vector>

#include "restow/vessel/io.hpp"
#include "shared/io/load_list/reading.hpp"

namespace restow::vessel {

/// A file that has been read and decoded.
struct Source {
  std::string file;  // as messages call it
  std::string name;  // for an instance that gives none
  std::string text;
  std::string sheet{};  // if one was asked for
};

/// As Sources.
struct SourceTexts {
  std::vector<Source> cargo{};
  std::optional<Vessel> vessel{};
  std::optional<Source> arrival{};
  Trimming trimming{};
  Overrides overrides{};
};

struct Assembled {
  Instance instance;
  std::optional<ListReading> lists{};  // if there were any
};

/// Errors and warnings name their files.
[[nodiscard]] Assembled assemble(SourceTexts sources, const ReadOptions& options);

}  // namespace restow::vessel
