#include "workloads.hpp"

#include <map>

#include "restow/generate.hpp"
#include "restow/io.hpp"
#include "restow/vessel/generate.hpp"
#include "restow/vessel/io.hpp"
#include "support/sandbox.hpp"

namespace restow::bench {

const Instance& like_18a(int scale) {
  static const Instance original = read_instance(test::source_path("data/realscale/like-18A.json"));
  static std::map<int, Instance> scaled;
  if (scale == 1) return original;
  if (!scaled.contains(scale)) {
    scaled.emplace(
        scale, generate({.ports = original.ports(),
                         .containers = std::min(original.containers() * scale, limits::containers),
                         .stacks = original.ship().stacks * scale,
                         .tiers = original.ship().tiers,
                         .uneven_yards = true,
                         .seed = 18}));
  }
  return scaled.at(scale);
}

const vessel::Instance& long_voyage() {
  static const vessel::Instance instance = [] {
    vessel::Vessel vessel = vessel::read_vessel(test::source_path("data/vessels/megamax.json"));
    vessel.stability = {};  // or a pass would spend as long again on its ballast
    return vessel::generate(vessel, {.ports = 12, .fullness = 0.85, .containers = 50'000});
  }();
  return instance;
}

}  // namespace restow::bench
