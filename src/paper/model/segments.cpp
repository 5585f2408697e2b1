#include "paper/model/segments.hpp"

namespace restow {

BySegment<int> yard_demand(const Instance& instance) {
  BySegment<int> demand(instance.ports());
  for (int port = 0; port < instance.legs(); ++port) {
    for (const Port destination : instance.yard(port).cargo.destinations)
      ++demand(port, destination);
  }
  return demand;
}

}  // namespace restow
