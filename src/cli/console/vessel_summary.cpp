#include "cli/console/vessel_summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cli/console/summary.hpp"
#include "restow/vessel/bound.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

std::string ashore_lines(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  if (outcome.left_ashore.empty()) return summary_line("Left ashore", "nothing");
  std::map<vessel::Reason, std::vector<std::string>> ids;
  for (const vessel::LeftAshore& left : outcome.left_ashore)
    ids[left.reason.value()].push_back(instance.box(left.container).id);
  std::string lines =
      summary_line("Left ashore", counted(std::ssize(outcome.left_ashore), "container"));
  for (const auto& [reason, some] : ids)
    lines += summary_line("", fmt::format("{} {}: {}", grouped(std::ssize(some)), to_string(reason),
                                          csv::sample_of(some)));
  return lines;
}

/// Every one is named, since each needs a decision of its own.
std::string stranded_lines(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  if (outcome.stranded.empty()) return "";
  const auto label = [&](int port) { return port_label(port, instance.voyage().port_names); };
  std::string lines = summary_line("Stranded", counted(std::ssize(outcome.stranded), "container") +
                                                   " of those, lifted on the way and not put back");
  for (const vessel::LeftAshore& left : outcome.stranded) {
    const vessel::Box& box = instance.box(left.container);
    lines += summary_line("", fmt::format("{} in {}, bound for {}", quote(box.id), label(left.port),
                                          label(box.destination)));
  }
  return lines;
}

}  // namespace

std::string outcome_lines(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  std::string lines;
  if (outcome.relocations.ship > 0) {
    lines += summary_line(
        "Lifts", fmt::format("{} for hatch covers, {} within stacks", grouped(outcome.cover_lifts),
                             grouped(outcome.relocations.ship - outcome.cover_lifts)));
  }
  lines += ashore_lines(instance, outcome) + stranded_lines(instance, outcome);
  if (instance.voyage().balance.empty()) return lines;
  return lines + summary_line("Balance", outcome.unbalanced_legs.empty()
                                             ? "every leg is within its windows"
                                             : counted(std::ssize(outcome.unbalanced_legs), "leg") +
                                                   " outside a window");
}

std::string balance_table(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  if (std::ranges::none_of(outcome.centres, &std::optional<vessel::Point>::has_value)) return "";
  const std::vector<vessel::Windows>& balance = instance.voyage().balance;
  const int width = balance.empty() ? 0 : 20;
  std::string table = "\n Leg";
  const auto add_cell = [&](std::string_view centre, std::string_view window) {
    table += fmt::format("{:>10}{:<{}}", centre, window, width);
  };
  const auto end_row = [&](std::string_view remark) {
    table = table.substr(0, table.find_last_not_of(' ') + 1).append(remark) + "\n";
  };
  for (const char* axis : {"x", "y", "z"}) add_cell(axis, balance.empty() ? "" : "  window");
  end_row("");
  for (int leg = 0; leg < instance.legs(); ++leg) {
    table += fmt::format("{:>4}", leg + 1);
    for (int axis = 0; axis < 3; ++axis) {
      const auto window = balance.empty() ? std::nullopt : balance[leg][axis];
      add_cell(outcome.centres[leg] ? fmt::format("{:.3f}", (*outcome.centres[leg])[axis]) : "-",
               window ? fmt::format("  {} to {}", window->low, window->high) : "");
    }
    end_row(std::ranges::count(outcome.unbalanced_legs, leg) > 0 ? "  unbalanced" : "");
  }
  return table +
         "Centres of gravity in metres. restow is no loading computer: it ignores ballast, stress, "
         "lashing and segregation.\n";
}

std::string overbooked_line(const vessel::Instance& instance) {
  const std::int64_t least = vessel::least_ashore(instance);
  return least == 0 ? ""
                    : summary_line("Overbooked",
                                   "every plan leaves at least " + grouped(least) + " ashore");
}

}  // namespace restow::cli
