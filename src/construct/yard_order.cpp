#include "restow/detail/yard_order.hpp"

#include "construct/yard_sort.hpp"

namespace restow::detail {

YardOrder::YardOrder(const Instance& instance) {
  ports_.reserve(instance.legs());
  for (const Yard& yard : instance.voyage().yards) {
    const Port* stored = yard.cargo.destinations.data();
    Port* ordered = ports_.emplace_back(yard.cargo.destinations.size()).data();
    rank_yard(yard, [=](int rank, int index, int /*stack*/, int /*tier*/) {
      ordered[rank] = stored[index];
    });
  }
}

}  // namespace restow::detail
