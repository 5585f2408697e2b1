#include "vessel/io/trade/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shared/io/csv/header.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/trade/zones.hpp"

namespace restow::vessel {

void Doubts::note(const Particulars& particulars, const std::string& name) {
  if (std::ranges::any_of(particulars.substances,
                          [](const Substance& it) { return it.classes.empty(); }))
    unclassed_.push_back(name);
  for (const std::string& order : particulars.handling.others) note_unapplied(order);
}

void Doubts::note_load(const Particulars& particulars, const ContainerType& type,
                       const std::string& name) {
  note(particulars, name);
  if (!particulars.weight) weightless_.push_back(name);
  if (particulars.may_run()) may_run_.push_back(name);
  if (particulars.out_of_gauge && particulars.over_height == 0 && !particulars.overhang.any())
    unmeasured_.push_back(name);
  if (particulars.handling.under_deck && !goes_under_deck(particulars, type))
    note_unapplied("under deck, for dangerous goods, 45 ft or what is also ordered on deck");
}

void Doubts::warn(const ReadOptions& options) const {
  const auto tell = [&](const Names& names, std::string_view noun, std::string_view what) {
    if (!names.empty())
      options.warn(
          fmt::format("{} {}: {}", counted(std::ssize(names), noun), what, csv::sample_of(names)));
  };
  tell(weightless_, "container", "with no weight; taking 0, so limits and balance may be wrong");
  tell(may_run_, "full reefer", "with no temperature, and no word of being off; taken as running");
  tell(unclassed_, "dangerous container", "with no class");
  tell(unmeasured_, "out-of-gauge container",
       "with no measures; nothing goes on top, but the cells beside stay in use");
  if (unapplied_.empty()) return;
  // Some lines put a booking number here, so the commonest come first.
  constexpr std::size_t most_named = 30;
  std::vector<std::pair<std::string, int>> orders(unapplied_.begin(), unapplied_.end());
  std::ranges::stable_sort(orders, std::greater{}, [](const auto& order) { return order.second; });
  std::vector<std::string> named;
  for (const auto& [order, count] : std::span(orders).first(std::min(most_named, orders.size())))
    named.push_back(fmt::format("{} ({})", quote(order), grouped(count)));
  options.warn(fmt::format(
      "not applying these handling orders: {}{}", fmt::join(named, ", "),
      orders.size() > most_named ? fmt::format(" and {} more", orders.size() - most_named) : ""));
}

}  // namespace restow::vessel
