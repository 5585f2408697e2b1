#include "shared/model/id_index.hpp"

#include <bit>
#include <functional>

#include "shared/text/numbers.hpp"

namespace restow {

IdIndex::IdIndex(std::vector<std::string_view> given, int containers)
    : containers_(containers), given_(std::move(given)) {
  if (given_.empty()) return;

  given_.resize(containers_);
  table_.assign(std::bit_ceil(2 * given_.size()), -1);
  for (Container container = 0; container < containers_; ++container) {
    const std::string_view id = given_[container];
    if (id.empty()) continue;
    Container& cell = table_[cell_of(id)];
    if (cell >= 0) {
      clashes_.emplace_back(cell, container);
      continue;
    }
    cell = container;
    if (const auto numbered = find_running_number(id)) clashes_.emplace_back(*numbered, container);
  }
}

std::optional<Container> IdIndex::find(std::string_view id) const {
  if (!table_.empty()) {
    if (const Container container = table_[cell_of(id)]; container >= 0) return container;
  }
  return find_running_number(id);
}

std::optional<Container> IdIndex::find_running_number(std::string_view id) const {
  const int number = id.starts_with('0') ? 0 : parse_number<int>(id).value_or(0);
  if (number < 1 || number > containers_ || !given_id(number - 1).empty()) return {};
  return number - 1;
}

std::size_t IdIndex::cell_of(std::string_view id) const {
  const std::size_t mask = table_.size() - 1;
  std::size_t cell = std::hash<std::string_view>{}(id)&mask;
  while (table_[cell] >= 0 && given_[table_[cell]] != id) cell = (cell + 1) & mask;
  return cell;
}

}  // namespace restow
