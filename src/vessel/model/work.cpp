#include "vessel/model/work.hpp"

#include <cmath>
#include <map>
#include <tuple>

namespace restow::vessel {

WorkMap::WorkMap(const Instance& instance) : beside(instance.stacks()) {
  constexpr double crane_span = 20;  // metres
  constexpr double next_row = 3;     // likewise
  std::vector<double> xs;
  for (const Stack& stack : instance.voyage().vessel.stacks) xs.push_back(stack.base[0]);
  std::ranges::sort(xs);
  xs.erase(std::ranges::unique(xs).begin(), xs.end());
  const auto first_from = [&](double x) {
    return static_cast<int>(std::ranges::lower_bound(xs, x) - xs.begin());
  };
  for (const double x : xs) reach_ends.push_back(first_from(x + crane_span));
  for (int at = 0; at < bays(); ++at)
    first_reaches.push_back(
        static_cast<int>(std::ranges::upper_bound(reach_ends, at) - reach_ends.begin()));

  std::map<std::tuple<std::vector<int>, std::vector<int>, int>, int> block_numbers;
  std::map<int, int> cover_numbers;
  std::map<std::pair<int, double>, std::vector<int>> decks;  // by bay and y
  for (int index = 0; index < instance.stacks(); ++index) {
    const Stack& stack = instance.stack(index);
    bay.push_back(first_from(stack.base[0]));
    const int own_bay = stack.on.empty() && stack.under.empty() ? bay.back() : -1;
    block.push_back(
        block_numbers.try_emplace({stack.on, stack.under, own_bay}, block_numbers.size())
            .first->second);
    std::vector<int>& closing = closed_by.emplace_back();
    for (const int number : stack.under) {
      const int cover = cover_numbers.try_emplace(number, cover_numbers.size()).first->second;
      if (std::ranges::count(closing, cover) == 0) closing.push_back(cover);
    }
    if (stack.counts_as_deck()) decks[{bay.back(), stack.base[1]}].push_back(index);
  }
  blocks = static_cast<int>(block_numbers.size());
  covers = static_cast<int>(cover_numbers.size());

  for (auto row = decks.begin(); row != decks.end(); ++row) {
    for (auto other = std::next(row);
         other != decks.end() && other->first.first == row->first.first &&
         other->first.second - row->first.second < next_row;
         ++other) {
      for (const auto& [own, next] : {std::pair(row, other), std::pair(other, row)}) {
        for (const int stack : own->second)
          beside[stack].insert(beside[stack].end(), next->second.begin(), next->second.end());
      }
    }
  }
}

}  // namespace restow::vessel
