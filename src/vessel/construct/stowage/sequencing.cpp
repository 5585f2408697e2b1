#include "vessel/construct/stowage/sequencing.hpp"

#include <utility>

#include "vessel/construct/rules/loading.hpp"
#include "vessel/construct/stowage/yard_order.hpp"
#include "vessel/construct/withholding.hpp"

namespace restow::vessel {
namespace {

void note_digging(const PortCall& call, std::vector<int>& yard_stacks) {
  for (const Move& move : call.moves()) {
    if (move.action == Action::relocate) yard_stacks.push_back(move.from.stack);
  }
}

class Sequencer {
 public:
  /// Stand-ins change `stowage`.
  Sequencer(const Instance& instance, Stowage& stowage, Identities identities, const Terms& terms)
      : instance_(instance),
        stowage_(stowage),
        call_(instance, terms),
        lost_(terms.withheld),
        identities_(identities) {
    lost_.resize(instance.containers());
    const bool has_yards = std::ranges::any_of(instance.voyage().yards, &Yard::stacks);
    if (identities != Identities::kept && has_yards) stand_ins_.emplace(instance, stowage_);
  }

  ScoredPlan run() {
    ScoredPlan made{{.ballast = stowage_.ballast}};

    for (int port = 0; port < instance_.ports(); ++port) {
      unload();
      load();
      if (call_.waiting() > 0) load_the_rest();
      for (const Container container : quayside().cargo())
        lost_[container] = quayside().waits(container);
      call_.sail(made);
    }
    return made;
  }

  [[nodiscard]] bool rejected() const { return rejected_; }

 private:
  [[nodiscard]] const Quayside& quayside() const { return call_.quayside(); }

  void load_the_rest() {
    if (!precedence_) precedence_.emplace(instance_);
    const int waiting = call_.waiting();
    const Rule rule = hr1_rule;
    Loader(*precedence_, rule, Random(0)).load(call_);
    departed_ |= call_.waiting() < waiting;
  }

  /// Calls `visit(ride, in_place)` for each ride of the coming leg. It is in place if it and all
  /// under it already stand where they should.
  template <class Visit>
  void compare(int stack, Visit visit) const {
    std::array<int, 2> tiers{};
    std::array<bool, 2> intact{true, true};
    for (const Ride& ride : stowage_.stacks[stack]) {
      if ((ride.legs() & only(call_.port())) == 0 || lost_[ride.container]) continue;
      const bool in_place = std::ranges::all_of(columns_of(ride.half), [&](int column) {
        const auto cells = call_.ship().column(stack, column);
        return intact[column] && tiers[column] < std::ssize(cells) &&
               cells[tiers[column]] == ride.container;
      });
      for (const int column : columns_of(ride.half)) {
        intact[column] = in_place;
        ++tiers[column];
      }
      visit(ride, in_place);
    }
  }

  void unload() {
    std::vector<Clearance> clearances(instance_.stacks());
    std::vector<bool> has_ride(instance_.containers());
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      Clearance& clearance = clearances[stack] = {{0, 0}};
      compare(stack, [&](const Ride& ride, bool in_place) {
        has_ride[ride.container] = true;
        clearance.to_be_loaded |= !in_place;
        for (const int column : columns_of(ride.half)) clearance.kept[column] += in_place ? 1 : 0;
      });
    }
    // What the stowage has no ride for stays as long as it is not in the way.
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      for (int column = 0; column < 2 && !clearances[stack].to_be_loaded; ++column) {
        const auto cells = call_.ship().column(stack, column);
        for (int& kept = clearances[stack].kept[column];
             kept < std::ssize(cells) && !has_ride[cells[kept]];)
          ++kept;
      }
    }
    call_.unload(std::move(clearances));
  }

  [[nodiscard]] Needs needs() const {
    std::vector<std::vector<const Ride*>> rides(instance_.stacks());
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      compare(stack, [&](const Ride& ride, bool in_place) {
        if (!in_place) rides[stack].push_back(&ride);
      });
    }
    return {instance_, std::move(rides)};
  }

  /// Returns whether it met every need.
  bool first_try(Needs all, StandIns* stand_ins) {
    const std::optional<Lapse> lapse = meet_needs(call_, std::move(all), stand_ins, identities_);
    if (lapse && !std::exchange(departed_, true)) rejected_ = lapse == Lapse::forbidden;
    return !lapse;
  }

  void load() {
    StandIns* const stand_ins = stand_ins_ ? &*stand_ins_ : nullptr;
    if (stand_ins == nullptr || identities_ == Identities::mostly_kept) {
      first_try(needs(), stand_ins);
      return;
    }
    const PortCall unloaded = call_;
    const Needs all = needs();
    if (!first_try(all, stand_ins)) return;

    // A few moves in the yard are bad luck, which a try that knows of them can mostly avoid.
    constexpr int few = 12;
    constexpr int most_tries = 4;
    std::vector<int> dug;
    note_digging(call_, dug);
    for (int tried = 0; tried < most_tries && call_.yard_moves() > 0 && call_.yard_moves() <= few;
         ++tried) {
      PortCall attempt = unloaded;
      stand_ins->mark();
      const bool is_whole = !meet_needs(attempt, all, stand_ins, Identities::hold_by_hold, dug);
      note_digging(attempt, dug);
      if (is_whole && attempt.yard_moves() <= call_.yard_moves()) {
        call_ = std::move(attempt);
      } else {
        stand_ins->rewind();
      }
    }
  }

  const Instance& instance_;
  Stowage& stowage_;
  PortCall call_;
  std::optional<StandIns> stand_ins_;
  std::optional<Precedence> precedence_;  // once HR1 is needed
  std::vector<bool> lost_;  // by container: withheld, or left ashore in an earlier port
  Identities identities_;

  bool departed_ = false;  // from the stowage
  bool rejected_ = false;
};

}  // namespace

std::optional<Sequenced> sequence(const Instance& instance, const Stowage& stowage,
                                  Identities identities, const std::function<bool()>& give_up) {
  const auto follow = [&](Stowage followed,
                          std::vector<bool> withheld) -> std::optional<Sequenced> {
    std::optional<bool> rejected;
    std::optional<ScoredPlan> made =
        plan_without_stranding(instance, {std::move(withheld), give_up}, [&](const Terms& terms) {
          Sequencer sequencer(instance, followed, identities, terms);
          ScoredPlan attempt = sequencer.run();
          if (!rejected) rejected = sequencer.rejected();
          return attempt;
        });
    if (!made) return std::nullopt;
    complete(instance, *made);
    return Sequenced{std::move(*made), rejected.value_or(false)};
  };
  std::optional<Sequenced> best = follow(stowage, {});
  if (!best || best->made.score.unseaworthy_legs == 0 || stowage.ashore.empty()) return best;

  // HR1 has found room for cargo that may have been left ashore on purpose.
  std::vector<bool> withheld(instance.containers());
  for (const Ride& ride : stowage.ashore) withheld[ride.container] = !ride.resumed;
  std::optional<Sequenced> strict = follow(stowage, std::move(withheld));
  return strict && strict->made.score < best->made.score ? strict : best;
}

}  // namespace restow::vessel
