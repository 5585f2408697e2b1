#include "vessel/optimize/search/annealer.hpp"
#include "vessel/optimize/chance.hpp"

namespace restow::vessel {
namespace {

/// In lifts. A fault that lasts to the end of a cycle needs several moves, of which the first only
/// add lifts.
constexpr float heat_for_a_fault = 1.5F;

/// More would gain no more from the cache, and spread the moves less evenly.
constexpr int steps_a_focus = 6;

/// The nearest 20 ft in the other half that makes the same ride, and if possible the same trip.
std::optional<int> mate_of(const Rides& rides, int index) {
  const Ride& ride = rides[index];
  std::optional<int> best;
  int least = 0;
  for (int other = 0; other < std::ssize(rides); ++other) {
    const Ride& it = rides[other];
    if (!it.twenty() || it.half == ride.half || it.ends != ride.ends) continue;
    const int distance =
        std::abs(other - index) + (it.cut != ride.cut || it.resumed != ride.resumed ? 100 : 0);
    if (best && distance >= least) continue;
    best = other;
    least = distance;
  }
  return best;
}

}  // namespace

Annealer::Annealer(Ledger& ledger, std::vector<int> stacks, Rides ashore, Random random,
                   bool audits)
    : ledger_(ledger),
      region_(ledger, std::move(stacks)),
      appraiser_(ledger, audits),
      ashore_(std::move(ashore)),
      random_(random) {}

bool Annealer::step(float temperature) {
  allowance_ = temperature * metropolis().allowance(random_.next(), random_);
  made_ = false;
  shore_.boarded.clear();
  shore_.landed.clear();
  if (!ashore_.empty() && chance(odds::embark)) {
    embark();
    return made_;
  }
  if (--focus_.steps <= 0) refocus();
  const int stack = focus_.stack;
  const bool aimed = focus_.aimed;

  if (ledger_.progress > Round::shedding_from && faults_in(stack).any())
    allowance_ *= heat_for_a_fault / temperature;
  if (ledger_.cost<ChangeCost>().in(stack) > 0 && chance(odds::sometimes)) {
    fill_gap(stack);
    return made_;
  }
  const auto index = aimed ? suspect_in(stack)
                           : find(rides(stack), [](const Ride& ride) { return !ride.arrived; });
  if (!index) return false;
  const Ride& ride = rides(stack)[*index];
  if (ride.cut && chance(odds::recut)) {
    recut(stack, *index);
  } else if (ride.arrived || (aimed && ride.stays != 0 && chance(odds::cut))) {
    cut(stack, *index);
  } else if (ledger_.cost<ChangeCost>().in(stack) > 0 && chance(odds::sometimes)) {
    go_back(stack, *index);
  } else if (chance(ledger_.cost<ChangeCost>().in(stack) > 0 ? odds::sometimes : odds::reorder)) {
    reorder(stack, *index);
  } else if (may_disembark(stack, ride) && chance(odds::disembark)) {
    disembark(stack, *index);
  } else {
    transfer(stack, *index);
  }
  return made_;
}

void Annealer::refocus() {
  const bool closing = ledger_.progress > Round::closing_from;
  if (const auto faulty = chance(closing ? odds::faulty_in_closing : odds::faulty)
                              ? region_.faulty_stack(random_)
                              : std::nullopt) {
    focus_ = {*faulty, true, steps_a_focus};
    return;
  }
  const bool troubled = chance(ledger_.earlier != nullptr ? odds::aim_in_mending : odds::aim);
  focus_ = {troubled ? region_.troubled_stack(random_) : region_.any_stack(random_), troubled,
            steps_a_focus};
}

bool Annealer::may_disembark(int stack, const Ride& ride) const {
  return faults_in(stack).any() || ledger_.cost<StabilityCost>().sheds() ||
         ledger_.cost<SegregationCost>().blames(ride);
}

/// A ride that has a part in the stack's cost.
std::optional<int> Annealer::suspect_in(int stack) {
  const FaultCost::Faults& faults = faults_in(stack);
  const PortSet stays = region_.dear_stays(stack);
  const PortSet ends = region_.dear_ends(stack);
  const PortSet legs = faults.overloaded | faults.order.unsupported;
  const bool has_changes = ledger_.cost<ChangeCost>().in(stack) > 0;
  const bool any_unplugged = chance(odds::sometimes);  // or only the reefers
  return find(rides(stack), [&](const Ride& ride) {
    const PortSet faulty = legs | (ride.reefer || any_unplugged ? faults.order.unplugged : 0);
    return ((ride.stays & stays) | (ride.ends & ends) | (ride.legs() & faulty)) != 0 ||
           (ride.cut && !faults.any()) || ledger_.cost<SegregationCost>().blames(ride) ||
           (has_changes && !ride.arrived);
  });
}

void Annealer::take(Edit& edit, int index, Company company) {
  const Rides& all = rides(edit.stack);
  const Ride& ride = all[index];
  if (company == Company::none || company == Company::mate) {
    edit.removed.push_back(index);
    const auto mate =
        company == Company::mate && ride.twenty() ? mate_of(all, index) : std::nullopt;
    if (mate)
      edit.removed.insert(*mate < index ? edit.removed.end() - 1 : edit.removed.end(), *mate);
    return;
  }
  for (int other = 0; other < std::ssize(all); ++other) {
    const Ride& it = all[other];
    const bool joins =
        company == Company::span
            ? it.from >= ride.from && it.to <= ride.to
            : it.ends == ride.ends && (ride.reefer || !it.reefer) && it.twenty() == ride.twenty();
    if (joins && !it.arrived) edit.removed.push_back(other);
  }
}

void Annealer::hand_over(const Edit& from, Edit& to) {
  for (const int index : from.removed) to.added.push_back({rides(from.stack)[index]});
  settle_places(to);
}

/// Says where in the stack the additions are to go.
void Annealer::settle_places(Edit& edit) {
  if (ledger_.instance.weight_step(edit.stack) != unlimited && chance(odds::by_weight)) {
    for (Edit::Addition& addition : edit.added) addition.before = Edit::by_weight;
  }
  if (ledger_.earlier != nullptr && !chance(odds::sometimes)) keep_tiers(edit);
  if (edit.added.empty() || edit.added.size() > 2 || !edit.added.back().ride.twenty()) return;
  choose_halves(edit);
  for (const Edit::Addition& addition : edit.added) {
    const Ride& ride = addition.ride;
    if (!ride.locked() || ride.half == ledger_.instance.box(ride.container).slot_half) continue;
    for (Edit::Addition& it : edit.added) {
      if (it.ride.twenty()) it.ride.half = it.ride.half == Half::fore ? Half::aft : Half::fore;
    }
  }
}

/// In mending, the additions take the place of what goes, or else the top, or fill a gap that a
/// cancellation may have left.
void Annealer::keep_tiers(Edit& edit) {
  const Rides& all = rides(edit.stack);
  const auto arrived =
      static_cast<int>(std::ranges::count_if(all, [](const Ride& it) { return it.arrived; }));
  int place = static_cast<int>(all.size());
  if (!edit.removed.empty()) {
    place = std::max(edit.removed.front(), arrived);
  } else if (ledger_.cost<ChangeCost>().in(edit.stack) > 0) {
    place = arrived + random_.below(place - arrived + 1);
  }
  for (Edit::Addition& addition : edit.added) addition.before = place;
}

/// A 20 ft that comes alone replaces one that goes alone, or else evens the stack. Of a pair, a
/// reefer goes by the plug or else fore, so that reefers do not meet in a cell with one plug.
void Annealer::choose_halves(Edit& edit) {
  Ride& last = edit.added.back().ride;
  if (edit.added.size() == 2) {
    Ride& first = edit.added.front().ride;
    const bool plug_is_fore = ledger_.instance.stack(edit.stack).plug_half != Half::aft;
    const bool last_goes_fore =
        last.reefer != first.reefer ? last.reefer == plug_is_fore : chance(odds::evenly);
    if (!first.twenty()) return;
    first.half = last_goes_fore ? Half::aft : Half::fore;
    last.half = last_goes_fore ? Half::fore : Half::aft;
  } else if (edit.removed.size() == 1 && rides(edit.stack)[edit.removed[0]].twenty()) {
    last.half = rides(edit.stack)[edit.removed[0]].half;
  } else {
    const auto [fore, aft] = ledger_.loads(edit.stack)[last.from].tiers;
    const bool goes_aft = ledger_.instance.stack(edit.stack).halves == 2 &&
                          (fore == aft || chance(odds::rarely) ? chance(odds::evenly) : aft < fore);
    last.half = goes_aft ? Half::aft : Half::fore;
  }
}

bool Annealer::admissible(const Edit& edit) const {
  return std::ranges::all_of(edit.added, [&](const Edit::Addition& addition) {
    const Ride& ride = addition.ride;
    return ride.arrived ||
           (ledger_.instance.admits(edit.stack, ride.container) &&
            (!ride.locked() || ledger_.instance.box(ride.container).slot.stack == edit.stack));
  });
}

void Annealer::attempt(int count) {
  const auto edits = std::span(edits_).first(count);
  made_ = appraiser_.price(edits, shore_, allowance_) != forbidden &&
          std::ranges::all_of(edits, [&](const Edit& edit) { return admissible(edit); });
  if (!made_) return;
  appraiser_.commit();
  ashore_.insert(ashore_.end(), shore_.landed.begin(), shore_.landed.end());
  for (const Edit& edit : edits) {
    for (const Edit::Addition& addition : edit.added)
      region_.note_arrival(addition.ride, edit.stack, random_);
  }
}

}  // namespace restow::vessel
