#include "paper/milp/model/variables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <numeric>

namespace restow::milp {

Variables::Variables(const Instance& instance, Parts parts)
    : instance_(instance), parts_(parts), ports_(instance.legs()) {
  const Range tiers{1, instance.ship().tiers};
  const Range stacks{1, instance.ship().stacks};
  for (int o = 0; o < instance.legs(); ++o) {
    if (has_yard(o)) add_yard(o);
    ports_[o].w = static_cast<int>(families_.size());
    for (int d = o + 1; d < instance.ports(); ++d) {
      add_family(fmt::format("w_{}_{}", o + 1, d + 1), {{o + 2, d - o}, tiers, stacks});
    }
    ports_[o].u = add_family(fmt::format("u_{}", o + 1), {tiers, stacks});
  }
  first_aboard_ = static_cast<int>(families_.size());
  stack_starts_.push_back(0);
  for (int c = 0; c < std::ssize(instance.onboard().stack_sizes); ++c) {
    stack_starts_.push_back(stack_starts_.back() + instance.onboard().stack_sizes[c]);
    for (int r = instance.floor(c); const auto d = destination_aboard(r, c); ++r) {
      add_family(fmt::format("w_0_{}", *d + 1), {{1, *d + 1}, {r + 1, 1}, {c + 1, 1}});
    }
  }
  by_prefix_.resize(families_.size());
  std::iota(by_prefix_.begin(), by_prefix_.end(), 0);
  std::ranges::sort(by_prefix_, {},
                    [&](int family) -> std::string_view { return families_[family].prefix; });
}

void Variables::add_yard(int port) {
  const Yard& yard = instance_.yard(port);
  const auto count = static_cast<int>(yard.cargo.destinations.size());
  const Range i{1, static_cast<int>(yard.cargo.stack_sizes.size())};
  const Range j{1, yard.tiers};
  const Range n{instance_.first_container(port) + 1, count};
  const Range t{1, count};
  const Range r{1, instance_.ship().tiers};
  const Range c{1, instance_.ship().stacks};
  const auto add = [&](char letter, std::vector<Range> ranges) {
    return add_family(fmt::format("{}_{}", letter, port + 1), std::move(ranges));
  };
  PortFamilies& families = ports_[port];
  families.b = add('b', {i, j, n, t});
  families.v = add('v', {n, t});
  if (parts_.relocations) families.x = add('x', {i, j, i, j, n, t});
  families.y = add('y', {i, j, n, t});
  families.z = add('z', {n, t, r, c});
  families.q = add('q', {{port + 2, instance_.legs() - port}, r, c});
}

int Variables::add_family(std::string prefix, std::vector<Range> ranges) {
  const auto start =
      static_cast<Column>(std::min<double>(count_, std::numeric_limits<Column>::max()));
  double size = 1;
  for (const Range& range : ranges) size *= range.size;
  count_ += size;
  families_.push_back({std::move(prefix), std::move(ranges), start});
  return static_cast<int>(families_.size()) - 1;
}

std::optional<int> Variables::destination_aboard(int r, int c) const {
  if (c + 1 >= std::ssize(stack_starts_) || r < instance_.floor(c) ||
      container_aboard(r, c) >= stack_starts_[c + 1]) {
    return std::nullopt;
  }
  return instance_.destination(container_aboard(r, c));
}

void Variables::write_name(Column column, TextWriter& out) const {
  const Family& family = *(std::ranges::upper_bound(families_, column, {}, &Family::start) - 1);
  std::array<int, 6> subscripts{};
  Column rest = column - family.start;
  for (std::size_t at = family.ranges.size(); at-- > 0; rest /= family.ranges[at].size) {
    subscripts[at] = family.ranges[at].first + rest % family.ranges[at].size;
  }
  out.write(family.prefix);
  for (std::size_t at = 0; at < family.ranges.size(); ++at) out.write("_", subscripts[at]);
}

std::optional<Column> Variables::find(std::string_view name) const {
  std::size_t prefix_end = name.find('_', 2);
  if (name.starts_with('w') && prefix_end != std::string_view::npos)
    prefix_end = name.find('_', prefix_end + 1);
  if (prefix_end == std::string_view::npos) return std::nullopt;
  const auto prefix_of = [&](int family) -> std::string_view { return families_[family].prefix; };
  for (const int index :
       std::ranges::equal_range(by_prefix_, name.substr(0, prefix_end), {}, prefix_of)) {
    const char* next = name.data() + prefix_end;
    const char* const end = name.data() + name.size();
    Column offset = 0;
    const bool in_range = std::ranges::all_of(families_[index].ranges, [&](Range range) {
      int subscript = 0;
      if (next == end || *next != '_') return false;
      next = std::from_chars(next + 1, end, subscript).ptr;
      if (subscript < range.first || subscript - range.first >= range.size) return false;
      offset = offset * range.size + subscript - range.first;
      return true;
    });
    if (in_range && next == end) return families_[index].start + offset;
  }
  return std::nullopt;
}

}  // namespace restow::milp
