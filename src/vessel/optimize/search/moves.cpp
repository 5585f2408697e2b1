// The annealer's moves within the ship.

#include "vessel/optimize/search/annealer.hpp"

namespace restow::vessel {
namespace {

int any_of(PortSet ports, Random& random) {
  for (int skipped = random.below(std::popcount(ports)); skipped > 0; --skipped) ports &= ports - 1;
  return first_of(ports);
}

/// The part of a ride before `port`, and the part after.
Ride until(Ride ride, int port) {
  ride.cut = true;
  ride.set_span(ride.from, port);
  return ride;
}

Ride since(Ride ride, int port) {
  ride.arrived = ride.misplaced = false;
  ride.resumed = true;
  ride.set_span(port, ride.to);
  return ride;
}

}  // namespace

/// Moves the ride to another stack, alone or in company, and often takes others back.
void Annealer::transfer(int stack, int index) {
  const Ride& ride = rides(stack)[index];
  const int target = region_.stack_for(ride, random_);
  if (target == stack) return;
  Edit& source = edits_[0].begin(stack);
  Edit& other = edits_[1].begin(target);
  Company company = ride.twenty() && chance(ride.cut || ride.resumed ? odds::rarely : odds::alone)
                        ? Company::none
                        : Company::mate;
  if (chance(odds::group)) company = chance(odds::whole_span) ? Company::span : Company::route;
  take(source, index, company);

  if (company == Company::span) {
    for (int at = 0; at < std::ssize(rides(target)); ++at) {
      const Ride& it = rides(target)[at];
      if (!it.arrived && it.from >= ride.from && it.to <= ride.to) other.removed.push_back(at);
    }
  } else if (chance(odds::swap)) {
    const bool same_route = chance(odds::same_route);
    const bool dry = ride.reefer && chance(odds::reefer_for_dry);
    const auto partner = find(rides(target), [&](const Ride& it) {
      return !it.arrived && !(dry && it.reefer) &&
             (same_route ? it.ends == ride.ends : (it.legs() & ride.legs()) != 0) &&
             (company != Company::none || it.twenty());
    });
    if (partner) take(other, *partner, company);
  }
  hand_over(source, other);
  hand_over(other, source);
  attempt(2);
}

/// Lifts the ride in a port on its way, and gives one of its parts another stack.
void Annealer::cut(int stack, int index) {
  PortSet ports = rides(stack)[index].stays;
  if (ports == 0) return;
  PortSet likely = region_.dear_stays(stack);
  for (const int cover : ledger_.instance.covers_above(stack))
    likely |= ledger_.cost<CoverCost>().opened(cover);
  if ((ports & likely) != 0 && !chance(odds::sometimes)) ports &= likely;
  const bool head_stays = chance(odds::evenly);
  attempt(propose_cut(stack, index, any_of(ports, random_), head_stays));
}

/// Returns the number of edits. Each ride that the first removes is cut.
int Annealer::propose_cut(int stack, int index, int port, bool head_stays) {
  const Rides& all = rides(stack);
  // What arrived above it would have to be lifted too, so the top of that pile goes first.
  for (int above = index + 1; above < std::ssize(all) && all[above].arrived; ++above) {
    if (all[above].to > port && (!all[above].twenty() || all[above].half == all[index].half))
      index = above;
  }
  const bool arrived = all[index].arrived;
  head_stays |= arrived;
  const int target =
      region_.stack_for(head_stays ? since(all[index], port) : until(all[index], port), random_);

  Edit& source = edits_[0].begin(stack);
  Edit& other = edits_[1].begin(target);
  take(source, index, chance(odds::rarely) ? Company::none : Company::mate);
  for (const int at : source.removed) {
    source.added.push_back(
        {head_stays ? until(all[at], port) : since(all[at], port), arrived ? at : Edit::by_rank});
    other.added.push_back({head_stays ? since(all[at], port) : until(all[at], port)});
  }
  settle_places(other);
  if (target == stack) {
    for (const Edit::Addition& it : other.added) source.added.push_back({it.ride});
  }
  return target == stack ? 1 : 2;
}

std::optional<int> Annealer::sequel_in(int stack, const Ride& head) {
  return find(rides(stack), [&](const Ride& it) {
    return it.container == head.container && it.from == head.to && !it.arrived;
  });
}

/// Moves the lift between a ride and its sequel to another port, or does away with it.
void Annealer::recut(int stack, int index) {
  const Ride& ride = rides(stack)[index];
  const int target = region_.sequel_stack(ride);
  const auto sequel = sequel_in(target, ride);
  if (!sequel) return;
  const int end = rides(target)[*sequel].to;
  int port = ride.arrived || chance(odds::evenly) ? end : ride.from;
  if (chance(odds::sometimes)) port = ride.from + random_.below(end - ride.from + 1);
  if (port == ride.to) return;

  Edit& source = edits_[0].begin(stack);
  Edit& other = edits_[1].begin(target);
  take(source, index, chance(odds::rarely) ? Company::none : Company::mate);
  std::erase_if(source.removed, [&](int at) {
    const auto found = sequel_in(target, rides(stack)[at]);
    return !found || rides(target)[*found].to != end;
  });
  for (const int at : source.removed) {
    other.removed.push_back(*sequel_in(target, rides(stack)[at]));
    Ride head = rides(stack)[at];
    Ride tail = rides(target)[other.removed.back()];
    const bool head_remains = head.arrived || port > head.from;
    if (port == end) head.cut = tail.cut;
    if (!head_remains) tail.resumed = head.resumed;
    head.set_span(head.from, port);
    tail.set_span(port, end);
    if (head_remains) source.added.push_back({head, head.arrived ? at : Edit::by_rank});
    if (port < end) other.added.push_back({tail});
  }
  if (target == stack) {
    source.removed.insert(source.removed.end(), other.removed.begin(), other.removed.end());
    source.added.insert(source.added.end(), other.added.begin(), other.added.end());
  }
  attempt(target == stack ? 1 : 2);
}

/// Gives the ride another place in its stack, or the other half.
void Annealer::reorder(int stack, int index) {
  const Rides& all = rides(stack);
  const auto arrived =
      static_cast<int>(std::ranges::count_if(all, [](const Ride& ride) { return ride.arrived; }));
  Edit& edit = edits_[0].begin(stack);
  edit.removed.push_back(index);
  edit.added.push_back({all[index]});
  if (all[index].twenty() && chance(odds::evenly)) {
    // Its mate, if it has one, changes sides with it.
    edit.begin(stack);
    take(edit, index, !chance(odds::sometimes) ? Company::mate : Company::none);
    for (const int at : edit.removed) {
      edit.added.push_back({all[at]});
      edit.added.back().ride.half = all[at].half == Half::fore ? Half::aft : Half::fore;
    }
  } else if (chance(odds::evenly)) {
    edit.added[0].before = arrived + random_.below(static_cast<int>(all.size()) - arrived + 1);
  }
  // A free move out of the usual order would only make later ones dearer.
  constexpr double reluctance = 0.5;  // several times the temperature, and less than a lift
  if (edit.added[0].before != Edit::by_rank && ledger_.earlier == nullptr) allowance_ -= reluctance;
  attempt(1);
}

}  // namespace restow::vessel
