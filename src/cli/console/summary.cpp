#include "cli/console/summary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shared/io/csv/header.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/capacity.hpp"

namespace restow::cli {

namespace {

struct YardUse {
  bool has_loose_cargo;
  std::int64_t empty_stacks;
};

YardUse use_of_yard(const Instance& instance, int port) {
  const Yard& yard = instance.yard(port);
  return {yard.loose() && !yard.cargo.destinations.empty(),
          std::ranges::count(yard.cargo.stack_sizes, 0)};
}

YardUse use_of_yard(const vessel::Instance& instance, int port) {
  const auto in_tier = [&](int tier) {
    return std::ranges::count(instance.cargo(port), tier, [&](Container container) {
      return instance.box(container).place.tier;
    });
  };
  return {in_tier(Slot{}.tier) > 0, instance.voyage().yards[port].stacks - in_tier(0)};
}

std::string counts_line(std::string_view label, const vessel::CargoCounts& it) {
  if (it.containers == 0) return "";
  const std::int64_t tenths = (it.weight + 50) / 100;
  return summary_line(
      label, fmt::format("{}, {} TEU, {}.{} t; {}, {} dangerous, {} out of gauge",
                         counted(it.containers, "container"), grouped(it.teu), grouped(tenths / 10),
                         tenths % 10, counted(it.live_reefers, "live reefer"),
                         grouped(it.dangerous), grouped(it.out_of_gauge)));
}

}  // namespace

std::string summary_line(std::string_view label, std::string_view value) {
  return fmt::format("{:<13}{}\n", label, value);
}

std::string instance_text(const Input& input) {
  if (const vessel::Instance* instance = input.on_vessel()) {
    const auto [teu, plugs] = capacity_of(instance->voyage().vessel);
    return fmt::format("{}: {}, {} ports, vessel of {} TEU in {}{}", printable(instance->name()),
                       counted(instance->containers(), "container"), instance->ports(),
                       grouped(teu), counted(instance->stacks(), "stack"),
                       plugs > 0 ? " with " + counted(plugs, "plug") : "");
  }
  const auto& instance = std::get<Instance>(input.instance);
  return fmt::format("{}: {}, {} ports, ship of {} x {}", printable(instance.name()),
                     counted(instance.containers(), "container"), instance.ports(),
                     counted(instance.ship().stacks, "stack"),
                     counted(instance.ship().tiers, "tier"));
}

std::string instance_lines(const Input& input) {
  std::string lines = summary_line("Instance", instance_text(input));
  if (const vessel::Instance* instance = input.on_vessel())
    lines += counts_line("On arrival", count_aboard(*instance)) +
             counts_line("To load", count_to_load(*instance));
  if (!input.load_list) return lines;
  lines += summary_line("Columns", input.load_list->columns);
  if (const auto& unused = input.load_list->vessel_headings; !unused.empty())
    lines += summary_line("Not applied",
                          csv::sample_of(unused) + ": without --vessel, all containers are alike");

  std::vector<std::string> loose;
  std::int64_t empty_stacks = 0;
  const Manifest manifest = input.manifest();
  for (int port = 0; port + 1 < manifest.ports; ++port) {
    const YardUse use =
        input.visit([&](const auto& instance) { return use_of_yard(instance, port); });
    if (use.has_loose_cargo) loose.push_back(port_label(port, manifest.port_names));
    empty_stacks += use.empty_stacks;
  }
  if (!loose.empty())
    lines += summary_line(
        "Loose cargo",
        fmt::format("in {}: no yard places, so any order of loading", fmt::join(loose, ", ")));
  if (empty_stacks > 0)
    lines += summary_line("Yards",
                          counted(empty_stacks, "empty stack") + ", where the list skips a number");
  return lines;
}

std::string relocations_text(Relocations relocations) {
  if (relocations.total() == 0) return "0";
  return fmt::format("{} ({} on the ship, {} in yards)", grouped(relocations.total()),
                     grouped(relocations.ship), grouped(relocations.yard));
}

std::string repairs_line(std::int64_t lifts) {
  if (lifts == 0) return "";
  return summary_line("Repairs",
                      counted(lifts, "extra lift") +
                          ", because a cramped yard could not deliver the planned stowage");
}

std::string duration_text(Seconds time) {
  const double seconds = time.count();
  return seconds < 0.1 ? fmt::format("{:.1f} ms", seconds * 1000)
                       : fmt::format("{:.2f} s", seconds);
}

std::string port_table(const Input& input, const Plan& plan) {
  const std::span<const std::string> names = input.manifest().port_names;
  std::string table = "Port  Discharged     Loaded     Lifted  Yard moves";
  table += names.empty() ? "\n" : "  Name\n";
  for (int port = 0; port < std::ssize(plan.ports); ++port) {
    std::array<std::int64_t, action_names.size()> counts{};
    for (const Move& move : plan.ports[port]) ++counts[static_cast<std::size_t>(move.action)];
    const auto count = [&](Action action) {
      return grouped(counts[static_cast<std::size_t>(action)]);
    };
    table += fmt::format("{:>4} {:>11}{:>11}{:>11} {:>11}{}\n", port + 1, count(Action::discharge),
                         count(Action::load), count(Action::lift), count(Action::relocate),
                         names.empty() ? "" : "  " + printable(names[port]));
  }
  return table;
}

}  // namespace restow::cli
