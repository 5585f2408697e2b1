#include "vessel/io/staf/headroom.hpp"

#include <algorithm>
#include <map>

#include "vessel/io/units.hpp"

namespace restow::vessel {

int limit_holds_by_covers(std::vector<Stack>& stacks) {
  std::map<int, double> tops;  // of the covers
  for (const Stack& stack : stacks) {
    for (const int cover : stack.on) {
      double& top = tops.try_emplace(cover, stack.base[2]).first->second;
      top = std::min(top, stack.base[2]);
    }
  }
  int count = 0;
  for (Stack& stack : stacks) {
    if (stack.max_height != unlimited) continue;
    for (const int cover : stack.under) {
      const auto top = tops.find(cover);
      if (top == tops.end()) continue;
      const Millimetres room = thousandths(top->second - stack.base[2]);
      stack.max_height = std::min(stack.max_height, std::max(room, stack.tiers * standard_height));
    }
    count += stack.max_height == unlimited ? 0 : 1;
  }
  return count;
}

}  // namespace restow::vessel
