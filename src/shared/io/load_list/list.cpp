#include "shared/io/load_list/list.hpp"

#include <algorithm>
#include <tuple>

#include "restow/limits.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/text/wording.hpp"

namespace restow::load_list {
namespace {

/// Most lists are in order already.
template <class Before>
void sort_rows(List::Group& group, Before before) {
  if (!std::ranges::is_sorted(group, before)) std::ranges::sort(group, before);
}

}  // namespace

List::List(std::string_view text, std::span<const csv::Column> columns, const ReadOptions& options,
           const Claims& claims)
    : options_(options),
      table_(open_table(text, columns, options, claims)),
      faults_(table_.faults()),
      places_(table_) {}

void List::read(const Extras& extras) {
  entries_ = read_entries(table_, places_, options_, extras);
  if (entries_.containers.empty() && options_.route.empty())
    faults_.stop("there are no containers under the header");
}

std::vector<List::Group> List::by_origin(const Route& route) {
  std::vector<std::optional<Route::Calls>> calls;
  calls.reserve(entries_.passages.size());
  for (const Passage& passage : entries_.passages) calls.push_back(route.resolve(passage, faults_));
  faults_.throw_if_any();

  std::vector<Group> groups(route.ports() + 1);
  std::vector<int> sizes(groups.size());
  for (const Entry& entry : entries_.containers) ++sizes[calls[entry.passage]->origin + 1];
  for (std::size_t group = 0; group < groups.size(); ++group) groups[group].reserve(sizes[group]);
  for (Entry entry : std::exchange(entries_.containers, {})) {
    entry.destination = static_cast<Port>(calls[entry.passage]->destination);
    groups[calls[entry.passage]->origin + 1].push_back(entry);
  }
  return groups;
}

void List::complain(const Entry& entry, std::string_view fault) {
  faults_.add("line {}: container {} {}", entry.line, quote(id(entry)), fault);
}

std::string List::place_of(const Entry& entry) const {
  return fmt::format("stack {}, tier {}", printable(places_.name(entry.stack)), entry.tier);
}

std::vector<std::pair<int, int>> List::stack_up(Group& group, bool aboard) {
  const int most_tiers = (aboard ? options_.tiers : options_.yard_tiers).value_or(limits::tiers);
  sort_rows(group, [&](const Entry& a, const Entry& b) {
    if (a.stack != b.stack) return places_.comes_before(a.stack, b.stack);
    return std::tie(a.tier, a.line) < std::tie(b.tier, b.line);
  });
  std::vector<std::pair<int, int>> stacks;
  const Entry* under = nullptr;
  for (const Entry& entry : group) {
    const int stack = entry.stack;
    const int tier = entry.tier;
    if (stack == 0) {
      complain(entry,
               "has no stack and tier; give them for all that is on board, and for all or none "
               "of a yard");
      continue;
    }
    if (stacks.empty() || stacks.back().first != stack) stacks.emplace_back(stack, 0);
    const int tier_under = stacks.back().second++ > 0 ? under->tier : 0;
    if (stacks.back().second > 1 && tier == tier_under) {
      complain(entry, fmt::format("is in {}, and so is {} (line {}); move one", place_of(entry),
                                  quote(id(*under)), under->line));
    } else if (aboard && tier != tier_under + 1) {
      complain(entry, fmt::format("floats in {}; tiers count from 1 at the bottom, without gaps",
                                  place_of(entry)));
    } else if (tier > most_tiers || stacks.back().second > most_tiers) {
      complain(entry, fmt::format("is in tier {}, above --{}tiers {}",
                                  std::max(tier, stacks.back().second), aboard ? "" : "yard-",
                                  most_tiers));
    } else if (tier > tier_under + 1 && first_gap_.empty()) {
      first_gap_ = fmt::format("line {}: the list has nothing just under {} in {}", entry.line,
                               quote(id(entry)), place_of(entry));
    }
    under = &entry;
  }
  return stacks;
}

List::YardShape List::arrange_yard(Group& group, std::vector<std::string>& stack_names) {
  if (std::ranges::all_of(group, [](const Entry& entry) { return entry.stack == 0; })) {
    // By id, so that the order of the rows makes no difference. Shorter first puts 9 before 10.
    sort_rows(group, [&](const Entry& a, const Entry& b) {
      return std::tuple(id(a).size(), id(a), a.destination) <
             std::tuple(id(b).size(), id(b), b.destination);
    });
    return {};
  }
  const std::vector<std::pair<int, int>> stacks = stack_up(group, false);
  const int last = stacks.back().first;  // negative if any stack has a name
  const bool keep_numbers =
      last == std::ssize(stacks) || (last > 0 && (options_.empty_stacks || has_own_header(table_)));
  if (keep_numbers && last > limits::yard_stacks)
    faults_.stop(
        "line {}: {}", group.back().line,
        past_limit(fmt::format("stack {}", last), limits::yard_stacks, "stacks in a yard"));

  YardShape shape;
  for (const auto& [stack, size] : stacks) {
    if (keep_numbers) {
      shape.stack_sizes.resize(stack - 1);
    } else {
      stack_names.push_back(places_.name(stack));
    }
    shape.stack_sizes.push_back(size);
  }
  shape.tiers = options_.yard_tiers.value_or(std::ranges::max(shape.stack_sizes));
  return shape;
}

void List::finish() {
  faults_.throw_if_any();
  if (!first_gap_.empty())
    options_.warn(
        first_gap_ +
        "; taking such gaps as other ships' containers, and keeping the order of the rest");
}

}  // namespace restow::load_list
