#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "restow/vessel/check.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

std::string sentence_for(const Instance& instance, const Reading& it) {
  constexpr std::array subjects{"the displacement",
                                "the draught",
                                "the trim",
                                "for the trim, the centre of gravity's x",
                                "for the list, the centre of gravity's y",
                                "GM",
                                "shear",
                                "bending"};
  const auto amount = [&](double value) {
    if (it.limit == Limit::bending) return grouped(std::llrint(value)) + " t m";
    const bool in_tonnes = it.limit == Limit::displacement || it.limit == Limit::shear;
    if (in_tonnes && std::abs(value) < 100) return fmt::format("{:.2f} t", value);
    return in_tonnes ? grouped(std::llrint(value)) + " t" : fmt::format("{:.3f} m", value);
  };
  const bool low = it.value < it.window.low;
  const std::string where =
      it.frame < 0 ? ""
                   : fmt::format(" at frame {} (x = {} m)", it.frame + 1,
                                 instance.voyage().vessel.stability.frames[it.frame].x);
  return fmt::format("{}{} is {}, {} {} {} of {}", subjects.at(static_cast<std::size_t>(it.limit)),
                     where, amount(it.value), amount(it.excess()), low ? "below" : "above",
                     it.limit == Limit::displacement ? "the table's end" : "its limit",
                     amount(low ? it.window.low : it.window.high));
}

std::string sentence_for(const Instance& instance, const TooClose& it) {
  constexpr std::array terms{"separated from", "separated by a complete compartment",
                             "separated longitudinally by a complete compartment"};
  const auto name = [&](const Berth& berth) {
    const Box& box = instance.box(berth.container);
    return fmt::format("{} (class {}) at {}", quote(box.id), fmt::join(box.imdg, " and "),
                       slot_name(instance, berth.slot, berth.half));
  };
  return fmt::format("{} is too close to {}: they need level {}, {}", name(it.pair[0]),
                     name(it.pair[1]), it.level, terms.at(it.level - 2));
}

}  // namespace

std::vector<std::string> why_unseaworthy(const Instance& instance, const Outcome& outcome,
                                         int leg) {
  std::vector<std::string> sentences;
  const auto passed = outcome.conditions.empty() ? std::span<const Reading>()
                                                 : std::span(outcome.conditions.at(leg).passed);
  for (auto first = passed.begin(); first != passed.end();) {
    auto end = first + 1;
    while (end != passed.end() && end->limit == first->limit && end->frame == end[-1].frame + 1)
      ++end;
    const Reading& worst = *std::ranges::max_element(
        first, end, {}, [](const Reading& it) { return it.excess() / it.tolerance(); });
    sentences.push_back(sentence_for(instance, worst));
    if (end - first > 1)
      sentences.back() +=
          fmt::format("; frames {} to {} pass theirs", first->frame + 1, end[-1].frame + 1);
    first = end;
  }
  for (const TooClose& pair : outcome.too_close) {
    if (pair.leg == leg) sentences.push_back(sentence_for(instance, pair));
  }
  return sentences;
}

}  // namespace restow::vessel
