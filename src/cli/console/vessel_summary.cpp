#include "cli/console/vessel_summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "cli/console/summary.hpp"
#include "restow/vessel/bound.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/seaworthy/segregation.hpp"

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
  return table + "Centres of gravity in metres, without ballast.\n";
}

std::string stability_table(const vessel::Outcome& outcome) {
  const auto cell = [](std::optional<double> value, int decimals = 2, double factor = 1) {
    return value ? fmt::format("{:.{}f}", *value * factor, decimals) : "-";
  };
  constexpr std::string_view row = "{:>4}{:>14}{:>9}{:>9}{:>7}{:>7}{:>7}{:>7}{:>9}{}\n";
  std::string table = "\n" + fmt::format(row, "Leg", "Displacement", "Ballast", "Draught", "Trim",
                                         "List", "GM", "Shear", "Bending", "");
  for (int leg = 0; const vessel::Condition& it : outcome.conditions) {
    const std::string_view verdict = it.passed.empty() ? "" : "  past a limit";
    table += fmt::format(row, ++leg, grouped(std::llrint(it.displacement)),
                         grouped(std::llrint(it.ballast)), cell(it.draught), cell(it.trim),
                         cell(it.list, 1), cell(it.gm), cell(it.shear_share, 0, 100),
                         cell(it.bending_share, 0, 100), it.judged ? verdict : "  not judged");
  }
  return table +
         "Tonnes and metres; trim by the stern, list in degrees, shear and bending in % of their "
         "limits.\n";
}

std::string seaworthy_lines(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  const bool dangerous =
      instance.voyage().segregation &&
      std::ranges::any_of(instance.voyage().containers, vessel::needs_segregation);
  std::vector<std::string> verdict;
  if (!outcome.unseaworthy_legs.empty()) {
    verdict.push_back("NO, on " + counted(std::ssize(outcome.unseaworthy_legs), "leg") +
                      " (see below)");
  } else if (instance.judged_legs() > 0) {
    verdict.push_back(counted(instance.judged_legs(), "leg") + " judged, and within every limit");
  } else if (dangerous) {
    verdict.emplace_back("stability is not judged");
  }
  if (dangerous && outcome.too_close.empty()) verdict.emplace_back("dangerous goods are apart");
  if (verdict.empty()) return "";
  return summary_line("Seaworthy", fmt::format("{}", fmt::join(verdict, "; "))) +
         (outcome.ballast > 0 ? summary_line("Ballast", grouped(std::llrint(outcome.ballast)) +
                                                            " t, summed over the legs")
                              : "");
}

std::string work_lines(const vessel::Workability& it) {
  return summary_line("Cranes", fmt::format("{} at berth, {} by the long crane; {} opened",
                                            counted(it.berth_moves, "move"), grouped(it.long_crane),
                                            counted(it.covers_opened, "cover"))) +
         summary_line(
             "Stowage",
             fmt::format("{} of {} put on deck are top-heavy; {}; {:.2f} destinations a block",
                         grouped(it.top_heavy), grouped(it.put_on_deck),
                         counted(it.towers, "tower"), it.destinations_a_block));
}

}  // namespace

std::string outcome_lines(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  std::string lines;
  if (outcome.relocations.ship > 0) {
    lines += summary_line(
        "Lifts", fmt::format("{} for hatch covers, {} within stacks", grouped(outcome.cover_lifts),
                             grouped(outcome.relocations.ship - outcome.cover_lifts)));
  }
  lines += ashore_lines(instance, outcome) + stranded_lines(instance, outcome) +
           seaworthy_lines(instance, outcome);
  if (!instance.voyage().balance.empty())
    lines += summary_line(
        "Balance", outcome.unbalanced_legs.empty()
                       ? "every leg is within its windows"
                       : counted(std::ssize(outcome.unbalanced_legs), "leg") + " outside a window");
  return lines + work_lines(outcome.workability);
}

std::string leg_tables(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  const bool has_stability = !outcome.conditions.empty();
  std::string text;
  if (!has_stability || !instance.voyage().balance.empty())
    text += balance_table(instance, outcome);
  if (has_stability) text += stability_table(outcome);
  for (const int leg : outcome.unseaworthy_legs) {
    text += fmt::format("\nLeg {}, from {}, is not seaworthy:\n", leg + 1,
                        port_label(leg, instance.voyage().port_names));
    for (const std::string& sentence : why_unseaworthy(instance, outcome, leg))
      text += "  " + sentence + "\n";
  }
  if (text.empty()) return text;
  return text + fmt::format(
                    "\nrestow is no approved loading computer. It knows nothing of {}lashing, "
                    "wind, torsion, line of sight,\n"
                    "damage stability or a substance's own provisions.\n",
                    has_stability ? "" : "this hull's stability, ");
}

std::string overbooked_line(const vessel::Instance& instance) {
  const std::int64_t least = vessel::least_ashore(instance);
  return least == 0 ? ""
                    : summary_line("Overbooked",
                                   "every plan leaves at least " + grouped(least) + " ashore");
}

}  // namespace restow::cli
