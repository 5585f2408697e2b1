#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "restow/instance.hpp"

namespace restow {

/// Finds containers by id. Running numbers are parsed, not stored, so an instance without ids
/// costs nothing to index. The table is our own because it needs only four bytes a cell;
/// tsl::robin_set takes twice that, and is slower here. The ids must outlive the index.
class IdIndex {
 public:
  /// `given` has the ids of the first containers; the others, and "", have running numbers.
  IdIndex(std::vector<std::string_view> given, int containers);

  [[nodiscard]] std::optional<Container> find(std::string_view id) const;

  /// The pairs of containers that share an id, the one with the given id second.
  [[nodiscard]] const std::vector<std::pair<Container, Container>>& clashes() const {
    return clashes_;
  }
  [[nodiscard]] std::string_view given_id(Container container) const {
    return given_.empty() ? std::string_view{} : given_[container];
  }

 private:
  [[nodiscard]] std::optional<Container> find_running_number(std::string_view id) const;
  /// The cell of `table_` that holds `id`, or the free one where it belongs.
  [[nodiscard]] std::size_t cell_of(std::string_view id) const;

  int containers_ = 0;
  std::vector<std::string_view> given_;  // by container; empty if no container has an id
  std::vector<Container> table_;         // open addressing, at most half full; -1 is free
  std::vector<std::pair<Container, Container>> clashes_;
};

}  // namespace restow
