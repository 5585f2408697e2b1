#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shared/io/load_list/columns.hpp"
#include "shared/io/load_list/entries.hpp"

namespace restow::load_list {

/// Puts a load list's containers into their ports, yards and stacks, for either kind of ship.
class List {
 public:
  using Group = std::vector<Entry>;

  struct YardShape {
    std::vector<int> stack_sizes{};  // none for loose cargo
    int tiers = 0;
  };

  /// `options` must outlive it, and `text` must last until read() has returned.
  List(std::string_view text, std::span<const csv::Column> columns, const ReadOptions& options,
       const Claims& claims = {});
  List(const List&) = delete;
  List& operator=(const List&) = delete;

  void read(const Extras& extras = {});
  [[nodiscard]] csv::Table& table() { return table_; }
  [[nodiscard]] const Places& places() const { return places_; }
  [[nodiscard]] Entries& entries() { return entries_; }
  [[nodiscard]] std::string_view id(const Entry& entry) const { return entries_.ids[entry.id]; }

  /// What is aboard, and then each port's cargo. The entries move there, with their destinations.
  [[nodiscard]] std::vector<Group> by_origin(const Route& route);
  /// Sorts the group by stack and tier, and returns the stacks that it shows, with their sizes.
  std::vector<std::pair<int, int>> stack_up(Group& group, bool aboard);
  /// Sorts the group likewise. Stacks that do not keep their numbers go into `stack_names`.
  [[nodiscard]] YardShape arrange_yard(Group& group, std::vector<std::string>& stack_names);

  void complain(const Entry& entry, std::string_view fault);
  /// Throws InputError if there were faults, and warns of what was assumed.
  void finish();

 private:
  [[nodiscard]] std::string place_of(const Entry& entry) const;

  const ReadOptions& options_;
  csv::Table table_;
  Faults& faults_;
  Places places_;
  Entries entries_;
  std::string first_gap_;
};

}  // namespace restow::load_list
