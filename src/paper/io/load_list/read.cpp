// A load list as a voyage of the paper's ship.

#include <algorithm>
#include <utility>

#include "paper/io/load_list/load_list.hpp"
#include "paper/model/manifest.hpp"
#include "restow/limits.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/load_list/list.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace load_list {
namespace {

class VoyageBuilder {
 public:
  VoyageBuilder(std::string text, const ReadOptions& options)
      : text_(std::move(text)),
        options_(options),
        list_(text_, columns(), options),
        faults_(list_.table().faults()) {}

  /// Frees the text and each form of the cargo as soon as the next is made.
  Voyage read(ListReading& reading) {
    list_.read();
    std::string().swap(text_);
    lines_.reserve(list_.entries().containers.size());
    const Route route(options_.route, list_.entries().labels, list_.entries().passages);
    std::vector<Group> by_origin = list_.by_origin(route);

    Voyage voyage{.ports = route.ports(), .port_names = route.port_names()};
    reading.columns = columns_used(list_.table());
    reading.stack_names.resize(route.ports());
    voyage.onboard = read_onboard(by_origin[0]);
    for (int port = 0; port + 1 < route.ports(); ++port)
      voyage.yards.push_back(read_yard(by_origin[port + 1], reading.stack_names[port]));
    std::exchange(list_.entries().ids, {});
    check_ids(voyage);
    list_.finish();
    return voyage;
  }

 private:
  using Group = List::Group;

  /// Empties the group.
  Cargo cargo_of(Group& group) {
    Cargo cargo;
    cargo.ids.reserve(group.size());
    for (const Entry& entry : std::exchange(group, {})) {
      cargo.destinations.push_back(entry.destination);
      cargo.ids.emplace_back(list_.id(entry));
      lines_.push_back(entry.line);
    }
    return cargo;
  }

  Cargo read_onboard(Group& group) {
    if (group.empty()) return {};
    const int stacks = std::min(options_.stacks.value_or(limits::ship_stacks), limits::ship_stacks);
    for (const Entry& entry : group) {
      if (entry.stack >= 0 && entry.stack <= stacks) continue;
      list_.complain(entry, fmt::format("is in stack {}, but the ship has {}, numbered from 1",
                                        printable(list_.places().name(entry.stack)),
                                        counted(stacks, "stack")));
    }
    faults_.throw_if_any();
    std::vector<int> sizes(stacks);
    for (const auto& [stack, size] : list_.stack_up(group, true)) sizes[stack - 1] = size;
    Cargo cargo = cargo_of(group);
    if (options_.stacks) cargo.stack_sizes = std::move(sizes);
    return cargo;
  }

  Yard read_yard(Group& group, std::vector<std::string>& stack_names) {
    auto [sizes, tiers] = list_.arrange_yard(group, stack_names);
    Yard yard{tiers, cargo_of(group)};
    yard.cargo.stack_sizes = std::move(sizes);
    return yard;
  }

  void check_ids(const Voyage& voyage) {
    const IdIndex index = index_ids(voyage);
    for (const auto& [first, second] : index.clashes()) {
      const auto [earlier, later] = std::minmax(lines_[first], lines_[second]);
      faults_.add("line {}: the id {} is also on line {}; ids must be unique", later,
                  quote(index.given_id(second)), earlier);
    }
  }

  std::string text_;
  const ReadOptions& options_;
  List list_;
  Faults& faults_;
  std::vector<std::int32_t> lines_;  // by container
};

}  // namespace
}  // namespace load_list

Voyage parse_load_list(std::string text, const ReadOptions& options, ListReading& reading) {
  reading.vessel_headings = load_list::vessel_headings(text);
  return load_list::VoyageBuilder(std::move(text), options).read(reading);
}

}  // namespace restow
