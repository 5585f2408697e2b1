#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "shared/io/csv/header.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/edifact/header.hpp"
#include "vessel/io/edifact/messages.hpp"

namespace restow::vessel {
namespace {

/// The containers of a message.
class Body {
 public:
  explicit Body(Guide guide) : guide_(guide) {}

  /// A restow has a `target`.
  void add(const Stowed& stowed, std::optional<Position> target = {}) {
    const std::vector<Segment> segments = segments_in(stowed.segments);
    std::optional<int> open;  // version 3 has all of one position together: how much lower that is
    int count = 0;
    const auto close = [&] {
      if (open && guide_ == Guide::baplie_3)
        text_ += fmt::format("CNT+8:{}'", std::exchange(count, 0));
    };
    for (auto first = segments.begin(); first != segments.end();) {
      const int lower =
          first->is_position() && first->value(2) == "-1" && stowed.position.tier > 0 ? 1 : 0;
      if (first->is_position()) ++first;
      const auto end = std::find_if(first, segments.end(), std::mem_fn(&Segment::is_position));
      const auto code = [&](Position position) {
        position.tier -= lower;
        return position.code();
      };
      if (open != lower || guide_ != Guide::baplie_3) {
        close();
        text_ += fmt::format("LOC+147+{}:{}:5'", code(stowed.position),
                             guide_ == Guide::baplie_3 ? "9711" : "");
      }
      open = lower;
      count += static_cast<int>(std::max<std::ptrdiff_t>(
          1, std::count_if(first, end, [](const Segment& it) { return it.tag() == "EQD"; })));
      text_ += conforming({first, end}, guide_, omissions_,
                          target ? fmt::format("RFF+DSI:{}'", code(*target)) : "");
      first = end;
    }
    close();
  }

  void begin_group(std::string_view code) { text_ += fmt::format("HAN+{}'", code); }

  [[nodiscard]] BayPlanText sent(const BayPlan& ship, const Envelope& envelope) const {
    BayPlanText made = enveloped(text_, ship, guide_, envelope);
    for (const auto& [what, ids] : omissions_)
      made.warnings.push_back(fmt::format("{} with {}: {}", counted(std::ssize(ids), "container"),
                                          what, csv::sample_of(ids)));
    return made;
  }

 private:
  Guide guide_;
  std::string text_;
  Omissions omissions_;
};

}  // namespace

BayPlanText format_baplie(const BayPlan& plan, Guide guide, const Envelope& envelope) {
  Body body(guide);
  for (const Stowed& stowed : plan.cargo) body.add(stowed);
  return body.sent(plan, envelope);
}

BayPlanText format_movins(const BayPlan& ship, const StowageOrders& orders,
                          const Envelope& envelope) {
  Body body(Guide::movins);
  if (!orders.discharges.empty()) body.begin_group("DIS");
  for (const Stowed& stowed : orders.discharges) body.add(stowed);
  if (!orders.restows.empty()) body.begin_group("RES");
  for (const auto& [stowed, target] : orders.restows) body.add(stowed, target);
  if (!orders.loads.empty()) body.begin_group("LOA");
  for (const Stowed& stowed : orders.loads) body.add(stowed);
  return body.sent(ship, envelope);
}

}  // namespace restow::vessel
