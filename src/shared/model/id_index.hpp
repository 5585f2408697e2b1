#pragma once

#include <cstdint>
#include <functional>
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
  /// A container's id, or "" for its running number. Not set if no container has an id.
  using Ids = std::function<std::string_view(Container)>;

  IdIndex(Ids given, int containers);

  [[nodiscard]] std::optional<Container> find(std::string_view id) const;

  /// The pairs of containers that share an id, the one with the given id second.
  [[nodiscard]] const std::vector<std::pair<Container, Container>>& clashes() const {
    return clashes_;
  }
  [[nodiscard]] std::string_view given_id(Container container) const {
    return given_ ? given_(container) : std::string_view{};
  }

 private:
  [[nodiscard]] std::optional<Container> find_running_number(std::string_view id) const;
  void insert(Container container, std::size_t hash);
  /// The cell of `table_` that holds `id`, or the free one where it belongs.
  [[nodiscard]] std::size_t cell_of(std::string_view id, std::size_t hash) const;

  int containers_ = 0;
  Ids given_;
  /// Open addressing, at most half full. A cell is 0 if free. Otherwise it has a running number
  /// and, above that, some bits of the id's hash, which spare a look at nearly every other id.
  std::vector<std::uint32_t> table_;
  std::vector<std::pair<Container, Container>> clashes_;
};

}  // namespace restow
