#include <set>

#include <nlohmann/json.hpp>

#include "restow/random.hpp"
#include "restow/vessel/io.hpp"
#include "vessel/construct/ship_state.hpp"
#include "vessel/model/checker/checked_stack.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("the methods and the checker agree on where a container may stand for every rule") {
  std::set<vessel::Breach> met;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_strict_voyage({4, 8, 4, 30}, seed));
    vessel::ShipState ship(instance);
    std::vector<vessel::CheckedStack> checked;
    checked.reserve(instance.stacks());
    for (int stack = 0; stack < instance.stacks(); ++stack) checked.emplace_back(instance, stack);
    for (const Container container : instance.cargo(vessel::aboard))
      checked[instance.box(container).place.stack].push(container, instance.box(container).half);
    Random random(seed);
    const auto aboard = instance.cargo(vessel::aboard);
    std::set<Container> overhanging(aboard.begin(), aboard.end());
    for (int tries = 0; tries < 100; ++tries) {
      const Container container = random.below(instance.containers());
      const int stack = random.below(instance.stacks());
      const Half side = random.below(2) == 0 ? Half::fore : Half::aft;
      const Half half = instance.box(container).length == 40 ? Half::both : side;
      // A container may be put aboard many times here, and would then be in its own way.
      if (instance.box(container).overhang.any() && !overhanging.insert(container).second) continue;
      const vessel::Breach breach = checked[stack].breach(instance.gist(container), half, checked);
      REQUIRE(ship.fits(instance.gist(container), stack, half) == (breach == vessel::Breach::none));
      met.insert(breach);
      if (breach != vessel::Breach::none) continue;
      ship.put(instance.gist(container), stack, half);
      checked[stack].push(container, half);
    }
  }
  CHECK(met.size() == 1 + static_cast<std::size_t>(vessel::Breach::plug));
}

TEST_CASE("random vessels use every key of a stack and a container") {
  std::set<std::string> keys;
  for (int seed = 0; seed < 30; ++seed) {
    const auto file = nlohmann::json::parse(
        format_instance(vessel::Instance(random_strict_voyage({4, 8, 4, 30}, seed))));
    for (const auto& list : {file["vessel"]["stacks"], file["containers"]}) {
      for (const auto& entry : list) {
        for (const auto& item : entry.items()) keys.insert(item.key());
      }
    }
  }
  for (const char* key : {"tiers_20",  "max_height", "max_weight_20", "max_weight_40", "lengths",
                          "halves",    "plugs",      "plug_half",     "footing",       "on",
                          "under",     "zones",      "bay",           "row",           "first_tier",
                          "length",    "height",     "weight",        "reefer",        "pinned",
                          "stackable", "zone",       "place",         "overhang"})
    CHECK_MESSAGE(keys.contains(key), key);
}

}  // namespace
}  // namespace restow::test
