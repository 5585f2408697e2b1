#include "shared/model/id_index.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <ranges>

#include "restow/limits.hpp"

namespace restow {
namespace {

constexpr std::uint32_t number_bits = std::bit_ceil(std::uint32_t{limits::containers} + 1) - 1;

std::size_t hash_of(std::string_view id) {
  return std::hash<std::string_view>{}(id);
}
std::uint32_t tag_of(std::uint64_t hash) {
  return static_cast<std::uint32_t>(hash >> 32) & ~number_bits;
}
Container container_in(std::uint32_t cell) {
  return static_cast<Container>(cell & number_bits) - 1;
}

/// 0 if the id is not written as a running number is.
int number_in(std::string_view id) {
  constexpr std::size_t most_digits = 9;
  if (id.size() > most_digits || id.starts_with('0')) return 0;
  int number = 0;
  for (const char digit : id) {
    if (digit < '0' || digit > '9') return 0;
    number = 10 * number + (digit - '0');
  }
  return number;
}

}  // namespace

IdIndex::IdIndex(Ids given, int containers) : containers_(containers), given_(std::move(given)) {
  const auto is_numbered = [&](Container container) {
    const std::string_view id = given_(container);
    return id.empty() || number_in(id) == container + 1;
  };
  if (given_ && std::ranges::all_of(std::views::iota(0, containers), is_numbered)) given_ = nullptr;
  if (!given_) return;
  table_.resize(std::bit_ceil(2 * static_cast<std::size_t>(containers)));
  // A large table is far from the cache, so its cells are fetched several at a time.
  constexpr int batch = 16;
  std::array<std::size_t, batch> hashes{};
  for (Container first = 0; first < containers; first += batch) {
    const int count = std::min(batch, containers - first);
    for (int index = 0; index < count; ++index) {
      hashes[index] = hash_of(given_(first + index));
      __builtin_prefetch(&table_[hashes[index] & (table_.size() - 1)]);
    }
    for (int index = 0; index < count; ++index) insert(first + index, hashes[index]);
  }
}

void IdIndex::insert(Container container, std::size_t hash) {
  const std::string_view id = given_(container);
  if (id.empty()) return;
  std::uint32_t& cell = table_[cell_of(id, hash)];
  if (cell != 0) {
    clashes_.emplace_back(container_in(cell), container);
    return;
  }
  cell = tag_of(hash) | static_cast<std::uint32_t>(container + 1);
  if (const auto numbered = find_running_number(id)) clashes_.emplace_back(*numbered, container);
}

std::optional<Container> IdIndex::find(std::string_view id) const {
  if (!table_.empty()) {
    if (const std::uint32_t cell = table_[cell_of(id, hash_of(id))]) return container_in(cell);
  }
  return find_running_number(id);
}

std::optional<Container> IdIndex::find_running_number(std::string_view id) const {
  const int number = number_in(id);
  if (number < 1 || number > containers_ || !given_id(number - 1).empty()) return {};
  return number - 1;
}

std::size_t IdIndex::cell_of(std::string_view id, std::size_t hash) const {
  const std::size_t mask = table_.size() - 1;
  const auto holds_another = [&](std::uint32_t cell) {
    return cell != 0 && ((cell & ~number_bits) != tag_of(hash) || given_(container_in(cell)) != id);
  };
  std::size_t cell = hash & mask;
  while (holds_another(table_[cell])) cell = (cell + 1) & mask;
  return cell;
}

}  // namespace restow
