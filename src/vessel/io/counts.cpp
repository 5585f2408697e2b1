#include "restow/vessel/io.hpp"
#include "vessel/io/edifact/container_segments.hpp"

namespace restow::vessel {
namespace {

CargoCounts count(const Instance& instance, bool aboard_now) {
  CargoCounts counts;
  for (const Box& box : instance.voyage().containers) {
    if ((box.origin == aboard) != aboard_now) continue;
    const Specials specials = specials_of(box);
    ++counts.containers;
    counts.teu += box.length / 20;
    counts.weight += box.weight;
    counts.live_reefers += box.reefer ? 1 : 0;
    counts.dangerous += specials.dangerous ? 1 : 0;
    counts.out_of_gauge += specials.out_of_gauge ? 1 : 0;
  }
  return counts;
}

}  // namespace

CargoCounts count_aboard(const Instance& instance) {
  return count(instance, true);
}

CargoCounts count_to_load(const Instance& instance) {
  return count(instance, false);
}

}  // namespace restow::vessel
