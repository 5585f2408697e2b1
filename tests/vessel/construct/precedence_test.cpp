#include "vessel/construct/rules/precedence.hpp"

#include <set>
#include <tuple>

#include "restow/random.hpp"
#include "vessel/construct/rules/queue.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

/// One port's cargo in yard stacks of two, on a vessel that takes it all.
vessel::Instance two_high(int containers) {
  vessel::Voyage voyage{.ports = 5, .yards = {{containers / 2, 2}, {}, {}, {}}};
  voyage.vessel.stacks.assign(containers, {.tiers = 1, .plugs = {2}});
  Random random(1);
  for (int index = 0; index < containers; ++index)
    voyage.containers.push_back({.id = std::to_string(index),
                                 .destination = 1 + random.below(4),
                                 .length = index / 2 % 3 == 0 ? 20 : 40,
                                 .weight = random.below(2) == 0 ? 9000 : random.below(1'000'000),
                                 .reefer = random.below(5) == 0,
                                 .place = {index / 2, index % 2}});
  return vessel::Instance(std::move(voyage));
}

auto urgency(const vessel::Instance& instance, Container container) {
  const vessel::Box& it = instance.box(container);
  return std::tuple(it.destination, it.length == 20, it.reefer, it.weight, -container);
}

TEST_CASE("a port's cargo comes by destination and length and plug and weight") {
  for (const int containers : {20, 5000}) {
    const vessel::Instance instance = two_high(containers);
    std::vector<Container> expected(instance.cargo(0).begin(), instance.cargo(0).end());
    std::ranges::sort(expected, std::greater{},
                      [&](Container it) { return urgency(instance, it); });
    CHECK(std::ranges::equal(vessel::Precedence(instance).in(0), expected));
  }
}

TEST_CASE("a sweep shows the soonest of the containers that are uncovered") {
  const vessel::Instance instance = two_high(9000);
  const vessel::Terms terms;
  vessel::PortCall call(instance, terms);
  const vessel::Precedence precedence(instance);
  std::set<decltype(urgency(instance, 0))> uncovered;
  for (Container top = 1; top < instance.containers(); top += 2)
    uncovered.insert(urgency(instance, top));
  vessel::Queue queue(call, precedence, {}, false);
  while (const vessel::Gist* box = queue.next()) {
    REQUIRE(!uncovered.empty());
    REQUIRE(urgency(instance, box->container) ==
            uncovered.extract(std::prev(uncovered.end())).value());
    if (box->under >= 0) {
      queue.note_uncovered(box->under);
      uncovered.insert(urgency(instance, box->under));
    }
    call.stow(*box, box->container, box->length == 40 ? Half::both : Half::fore);
  }
  CHECK(call.waiting() == 0);
}

}  // namespace
}  // namespace restow::test
