#include "restow/detail/yard_order.hpp"

#include "paper/construct/yard_sort.hpp"

namespace restow::detail {

YardOrder::YardOrder(const Instance& instance) {
  ports_.reserve(instance.legs());
  for (int port = 0; port < instance.legs(); ++port) {
    const std::vector<Port>& stored = instance.yard(port).cargo.destinations;
    const bool one_destination = port == instance.legs() - 1;
    ports_.push_back(one_destination ? stored : in_loading_order(instance, port, stored));
  }
}

}  // namespace restow::detail
