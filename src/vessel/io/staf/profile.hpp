#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "vessel/io/staf/cells.hpp"
#include "vessel/io/staf/records.hpp"

namespace restow::vessel {

/// What the records of a STAF file say, cell by cell.
struct Profile {
  struct Key {
    int bay;
    bool on_deck;
    int row;
    auto operator<=>(const Key&) const = default;
  };

  std::string name{};
  bool imperial = false;  // the file was in feet and long tons
  bool speaks_of_45ft = false;
  std::vector<std::string> unknown_parts{};
  int stray_slots = 0;                        // that are in no stack
  std::vector<std::string> doubtful_slots{};  // that could have a long bay or a long tier
  std::map<Key, CellColumn> columns{};
  std::vector<Lid> lids{};
  std::vector<std::string> stray_joins{};  // that name no lid of another bay
};

[[nodiscard]] Profile profile_of(Records records);

}  // namespace restow::vessel
