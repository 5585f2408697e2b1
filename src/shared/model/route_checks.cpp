#include "shared/model/route_checks.hpp"

#include <utility>

#include "restow/limits.hpp"
#include "shared/text/wording.hpp"

namespace restow {

void check_count(Faults& faults, std::string_view owner, std::int64_t count, int least, int most,
                 std::string_view unit) {
  if (count < least) {
    faults.add("{} has {}; it needs at least {}", owner, counted(count, unit), least);
  } else if (count > most) {
    faults.add("{}", past_limit(fmt::format("{}, with {},", owner, counted(count, unit)), most,
                                fmt::format("{}s", unit)));
  }
}

void check_route(Faults& faults, int ports, std::size_t names, std::size_t yards) {
  check_count(faults, "the voyage", ports, 2, limits::ports, "port");
  if (ports < 2 || ports > limits::ports) return;
  if (names != 0 && std::cmp_not_equal(names, ports))
    faults.add("{} ports have {} names", ports, names);
  if (std::cmp_not_equal(yards, ports - 1))
    faults.add("{} ports need {}, one for each port but the last; there are {}", ports,
               counted(ports - 1, "yard"), yards);
}

}  // namespace restow
