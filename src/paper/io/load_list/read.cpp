// Puts a load list's containers into their yards and stacks.

#include <algorithm>
#include <tuple>

#include "paper/io/load_list/load_list.hpp"
#include "paper/model/manifest.hpp"
#include "restow/limits.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/load_list/entries.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace load_list {
namespace {

class VoyageBuilder {
 public:
  VoyageBuilder(std::string_view text, const ReadOptions& options)
      : options_(options),
        table_(open_table(text, options)),
        faults_(table_.faults()),
        places_(table_) {}

  Voyage read(ListReading& reading) {
    Entries entries = read_entries(table_, places_, options_);
    if (entries.containers.empty() && options_.route.empty())
      faults_.stop("there are no containers under the header");

    const Route route(options_.route, entries.labels, entries.passages);
    std::vector<std::optional<Route::Calls>> calls;
    calls.reserve(entries.passages.size());
    for (const Passage& passage : entries.passages)
      calls.push_back(route.resolve(passage, faults_));
    faults_.throw_if_any();
    std::vector<Group> by_origin(route.ports() + 1);
    for (Entry& entry : entries.containers) {
      entry.destination = static_cast<Port>(calls[entry.passage]->destination);
      by_origin[calls[entry.passage]->origin + 1].push_back(&entry);
    }

    Voyage voyage{.ports = route.ports(), .port_names = route.port_names()};
    reading.columns = columns_used(table_);
    reading.stack_names.resize(route.ports());
    voyage.onboard = read_onboard(by_origin[0]);
    for (int port = 0; port + 1 < route.ports(); ++port)
      voyage.yards.push_back(read_yard(by_origin[port + 1], reading.stack_names[port]));
    entries = {};
    check_ids(voyage);
    faults_.throw_if_any();
    if (!first_gap_.empty() && options_.on_warning)
      options_.on_warning(
          first_gap_ +
          "; taking such gaps as other ships' containers, and keeping the order of the rest");
    return voyage;
  }

 private:
  using Group = std::vector<Entry*>;

  void complain(const Entry& entry, std::string_view fault) {
    faults_.add("line {}: container {} {}", entry.line, quote(entry.id), fault);
  }

  [[nodiscard]] std::string place_of(const Entry& entry) const {
    return fmt::format("stack {}, tier {}", printable(places_.name(entry.place.stack)),
                       entry.place.tier);
  }

  Cargo cargo_of(const Group& group) {
    Cargo cargo;
    cargo.ids.reserve(group.size());
    for (Entry* entry : group) {
      cargo.destinations.push_back(entry->destination);
      cargo.ids.push_back(std::move(entry->id));
      lines_.push_back(entry->line);
    }
    return cargo;
  }

  /// Sorts the group by stack and tier, and returns the stacks that it shows, with their sizes.
  std::vector<std::pair<int, int>> stack_up(Group& group, bool aboard) {
    const int most_tiers = (aboard ? options_.tiers : options_.yard_tiers).value_or(limits::tiers);
    std::ranges::sort(group, [&](const Entry* a, const Entry* b) {
      if (a->place.stack != b->place.stack)
        return places_.comes_before(a->place.stack, b->place.stack);
      return std::tie(a->place.tier, a->line) < std::tie(b->place.tier, b->line);
    });
    std::vector<std::pair<int, int>> stacks;
    const Entry* under = nullptr;
    for (const Entry* entry : group) {
      const auto [stack, tier] = entry->place;
      if (stack == 0) {
        complain(*entry,
                 "has no stack and tier; give them for all that is on board, and for all or none "
                 "of a yard");
        continue;
      }
      if (stacks.empty() || stacks.back().first != stack) stacks.emplace_back(stack, 0);
      const int tier_under = stacks.back().second++ > 0 ? under->place.tier : 0;
      if (stacks.back().second > 1 && tier == tier_under) {
        complain(*entry, fmt::format("is in {}, and so is {} (line {}); move one", place_of(*entry),
                                     quote(under->id), under->line));
      } else if (aboard && tier != tier_under + 1) {
        complain(*entry, fmt::format("floats in {}; tiers count from 1 at the bottom, without gaps",
                                     place_of(*entry)));
      } else if (tier > most_tiers || stacks.back().second > most_tiers) {
        complain(*entry, fmt::format("is in tier {}, above --{}tiers {}",
                                     std::max<int>(tier, stacks.back().second),
                                     aboard ? "" : "yard-", most_tiers));
      } else if (tier > tier_under + 1 && first_gap_.empty()) {
        first_gap_ = fmt::format("line {}: the list has nothing just under {} in {}", entry->line,
                                 quote(entry->id), place_of(*entry));
      }
      under = entry;
    }
    return stacks;
  }

  Cargo read_onboard(Group& group) {
    if (group.empty()) return {};
    const int stacks = std::min(options_.stacks.value_or(limits::ship_stacks), limits::ship_stacks);
    for (const Entry* entry : group) {
      if (entry->place.stack >= 0 && entry->place.stack <= stacks) continue;
      complain(*entry,
               fmt::format("is in stack {}, but the ship has {}, numbered from 1",
                           printable(places_.name(entry->place.stack)), counted(stacks, "stack")));
    }
    faults_.throw_if_any();
    std::vector<int> sizes(stacks);
    for (const auto& [stack, size] : stack_up(group, true)) sizes[stack - 1] = size;
    Cargo cargo = cargo_of(group);
    if (options_.stacks) cargo.stack_sizes = std::move(sizes);
    return cargo;
  }

  Yard read_yard(Group& group, std::vector<std::string>& stack_names) {
    if (std::ranges::all_of(group, [](const Entry* entry) { return entry->place.stack == 0; })) {
      // By id, so that the order of the rows makes no difference. Shorter first puts 9 before 10.
      std::ranges::sort(group, [](const Entry* a, const Entry* b) {
        return std::tuple(a->id.size(), std::string_view(a->id), a->destination) <
               std::tuple(b->id.size(), std::string_view(b->id), b->destination);
      });
      return {.cargo = cargo_of(group)};
    }
    const std::vector<std::pair<int, int>> stacks = stack_up(group, false);
    const int last = stacks.back().first;  // negative if any stack has a name
    const bool keep_numbers = last == std::ssize(stacks) ||
                              (last > 0 && (options_.empty_stacks || has_own_header(table_)));
    if (keep_numbers && last > limits::yard_stacks)
      faults_.stop(
          "line {}: {}", group.back()->line,
          past_limit(fmt::format("stack {}", last), limits::yard_stacks, "stacks in a yard"));

    Cargo cargo = cargo_of(group);
    for (const auto& [stack, size] : stacks) {
      if (keep_numbers) {
        cargo.stack_sizes.resize(stack - 1);
      } else {
        stack_names.push_back(places_.name(stack));
      }
      cargo.stack_sizes.push_back(size);
    }
    const int tiers = options_.yard_tiers.value_or(std::ranges::max(cargo.stack_sizes));
    return {tiers, std::move(cargo)};
  }

  void check_ids(const Voyage& voyage) {
    const IdIndex index = index_ids(voyage);
    for (const auto& [first, second] : index.clashes()) {
      const auto [earlier, later] = std::minmax(lines_[first], lines_[second]);
      faults_.add("line {}: the id {} is also on line {}; ids must be unique", later,
                  quote(index.given_id(second)), earlier);
    }
  }

  const ReadOptions& options_;
  csv::Table table_;
  Faults& faults_;
  Places places_;
  std::vector<std::int32_t> lines_;  // by container
  std::string first_gap_;
};

}  // namespace
}  // namespace load_list

bool looks_like_load_list(std::string_view text) {
  const csv::Header header = csv::find_header(text, load_list::columns());
  const bool has_ids = header.matches[load_list::container].position != csv::Header::absent;
  return header.required_found + (has_ids ? 1 : 0) >= 2;
}

Voyage parse_load_list(std::string_view text, const ReadOptions& options, ListReading& reading) {
  return load_list::VoyageBuilder(text, options).read(reading);
}

}  // namespace restow
