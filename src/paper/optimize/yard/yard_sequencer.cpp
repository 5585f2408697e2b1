#include "paper/optimize/yard/yard_sequencer.hpp"

#include "paper/optimize/yard/best_choice.hpp"

namespace restow {
namespace {

// How many stacks are weighed for one choice. A cap keeps a port's time in step with its size.
constexpr int usual_choices = 6;
constexpr int costly_choices = 48;  // where the choice is of what to pay

constexpr int stacks_searched_a_load = 256;  // in vain, on average

}  // namespace

int YardSequencer::cost(const Stowage& stowage, int port, std::span<const std::uint8_t> kept,
                        std::uint64_t seed, int most) {
  ship_.reset(stowage, port, kept);
  yard_.reset(stowage.space().instance().yard(port));
  random_ = Random(seed);
  cost_ = 0;
  cursor_ = yard_.stacks() == 0 ? 0 : random_.below(yard_.stacks());
  blind_loads_ = 0;
  tails_first_ = random_.below(2) == 0;
  while (yard_.present() != 0 && ship_.urgent() != 0 && cost_ <= most) {
    if (const PortSet from_stock = ship_.urgent() & ~yard_.present()) {
      load_from_stock(pick_ship_stack(last_of(from_stock)));
    } else if (const PortSet urgent = ship_.urgent() & yard_.on_top()) {
      load(pick_yard_stack(last_of(urgent)));
    } else if ((ship_.next_needed() & yard_.on_top()) != 0) {
      load(pick_stack_to_uncover());
    } else if (!open_with_stock()) {
      if (cost_ == most) return cost_ + 1;
      if (!dig()) repair();
    }
  }
  return cost_;
}

std::vector<YardSequencer::Step> YardSequencer::steps(const Stowage& stowage, int port,
                                                      std::span<const std::uint8_t> kept,
                                                      std::uint64_t seed) {
  std::vector<Step> steps;
  steps.reserve(stowage.space().instance().yard(port).cargo.destinations.size());
  steps_ = &steps;
  cost(stowage, port, kept, seed);
  // No stack is mixed any more, so any order will do.
  for (int stack = 0; stack < yard_.stacks(); ++stack) {
    int tier = yard_.height(stack);
    for (int container = yard_.top(stack); container != YardState::none;
         container = yard_.under(container)) {
      const int target = ship_.queues().front(ShipNeeds::plain_queue(yard_.destination(container)));
      steps.emplace_back(Action::load, ship_.serve(target), container, Slot{stack, --tier},
                         Slot{target});
    }
  }
  for (int stack = 0; stack < ship_.stacks(); ++stack) {
    while (!ship_.pending(stack).empty()) load_from_stock(stack);
  }
  steps_ = nullptr;
  return steps;
}

int YardSequencer::pick_ship_stack(int destination) {
  const Queues& queues = ship_.queues();
  const int first = queues.front(ShipNeeds::mixed_queue(destination));
  if (first == Queues::none) return queues.front(ShipNeeds::plain_queue(destination));
  if (queues.next(first) == first || (yard_.present() & only(destination)) == 0) return first;
  // Best is a stack that soon moves on to a destination that is waiting on top of the yard. Among
  // the others, short runs first helps at the start of a port, and long tails first at its end.
  const PortSet waiting = yard_.on_top() & ~ship_.next_needed();
  BestChoice best(random_);
  best.consider_queue(queues, ShipNeeds::mixed_queue(destination), usual_choices, [&](int stack) {
    const int run = ship_.run(stack);
    const int noise = static_cast<int>(random_.next() % 3);
    if ((waiting & only(ship_.pending(stack)[run])) != 0) return run + noise;
    const int tail = static_cast<int>(ship_.pending(stack).size()) - run;
    return (tails_first_ ? 2 * limits::tiers - tail : run + 2) + noise;
  });
  return best.candidate();
}

int YardSequencer::pick_yard_stack(int destination) {
  const int first = yard_.by_top().front(destination);
  if (yard_.by_top().next(first) == first) return first;
  // Best is a stack that uncovers something the ship needs and cannot get yet.
  const PortSet wanted = ship_.next_needed() & ~yard_.on_top();
  BestChoice best(random_);
  best.consider_queue(yard_.by_top(), destination, usual_choices, [&](int stack) {
    const int under = yard_.under(yard_.top(stack));
    if (under == YardState::none) return 3;
    return ((wanted & only(yard_.destination(under))) != 0 ? 0 : 1) +
           static_cast<int>(random_.next() % 2);
  });
  return best.candidate();
}

/// A load that serves no mixed stack uses up a container and a need that may be missed later. So it
/// should at least uncover something urgent, and far destinations have most waiting on them.
int YardSequencer::pick_stack_to_uncover() {
  if (--blind_loads_ < 0) {
    blind_loads_ = 0;
    for (const PortSet sought : {only(last_of(ship_.urgent())), ship_.urgent()}) {
      for (int tried = 0; tried < yard_.stacks(); ++tried) {
        if (yard_.height(cursor_) > 0 && (yard_.buried(cursor_) & sought) != 0 &&
            (ship_.next_needed() & only(yard_.destination(yard_.top(cursor_)))) != 0) {
          return cursor_;
        }
        if (++cursor_ == yard_.stacks()) cursor_ = 0;
      }
      blind_loads_ += yard_.stacks() / stacks_searched_a_load;
    }
  }
  return pick_yard_stack(last_of(ship_.next_needed() & yard_.on_top()));
}

void YardSequencer::load(int yard_stack) {
  const int destination = yard_.destination(yard_.top(yard_stack));
  const int ship_stack = pick_ship_stack(destination);
  const int container = yard_.take(yard_stack);
  ship_.serve(ship_stack);
  if (steps_ == nullptr) return;
  steps_->push_back(
      {Action::load, destination, container, {yard_stack, yard_.height(yard_stack)}, {ship_stack}});
}

void YardSequencer::load_from_stock(int ship_stack) {
  const int destination = ship_.serve(ship_stack);
  if (steps_ != nullptr)
    steps_->push_back({Action::load, destination, YardState::none, {}, {ship_stack}});
}

/// How much stock the stack takes before it needs something that is on top of the yard.
int YardSequencer::stock_to_open(int ship_stack) const {
  const std::span<const Port> pending = ship_.pending(ship_stack);
  for (auto need = pending.begin(); need != pending.end(); ++need) {
    if ((yard_.on_top() & only(*need)) != 0) return static_cast<int>(need - pending.begin());
    if (std::count(pending.begin(), need + 1, *need) > stock(*need)) break;
  }
  return BestChoice::unusable;
}

bool YardSequencer::open_with_stock() {
  BestChoice best(random_);
  for (PortSet left = ship_.next_needed(); left != 0; left &= left - 1) {
    const int destination = first_of(left);
    if (stock(destination) == 0) continue;
    best.consider_queue(ship_.queues(), ShipNeeds::mixed_queue(destination), costly_choices,
                        [&](int stack) { return stock_to_open(stack); });
  }
  if (!best.found()) return false;
  for (int count = 0; count < best.score(); ++count) load_from_stock(best.candidate());
  return true;
}

/// The containers above the first that the ship needs next, if they can be put elsewhere.
int YardSequencer::depth_of_needed(int yard_stack) const {
  int depth = 0;
  for (int container = yard_.top(yard_stack); container != YardState::none;
       container = yard_.under(container), ++depth) {
    if ((ship_.next_needed() & only(yard_.destination(container))) == 0) continue;
    return depth <= yard_.room_outside(yard_stack) ? depth : BestChoice::unusable;
  }
  return BestChoice::unusable;
}

bool YardSequencer::dig() {
  BestChoice best(random_);
  for (PortSet left = yard_.on_top(); left != 0; left &= left - 1) {
    best.consider_queue(yard_.by_top(), first_of(left), costly_choices,
                        [&](int stack) { return depth_of_needed(stack); });
  }
  if (!best.found()) return false;
  const int from = best.candidate();
  for (int count = 0; count < best.score(); ++count) {
    const int to = pick_parking(from);
    const int container = yard_.relocate(from, to);
    if (steps_ == nullptr) continue;
    steps_->push_back({Action::relocate,
                       yard_.destination(container),
                       container,
                       {from, yard_.height(from)},
                       {to, yard_.height(to) - 1}});
  }
  cost_ += best.score();
  load(from);
  return true;
}

/// Ships take far destinations first, so a container is best parked over none farther than it.
int YardSequencer::pick_parking(int from) {
  const int destination = yard_.destination(yard_.top(from));
  BestChoice best(random_);
  const int start = random_.below(yard_.stacks());
  for (int tried = 0, weighed = 0; tried < yard_.stacks() && weighed < costly_choices; ++tried) {
    const int stack = (start + tried) % yard_.stacks();
    if (stack == from || yard_.room(stack) == 0) continue;
    ++weighed;
    int buried = 0;
    for (int container = yard_.top(stack); container != YardState::none;
         container = yard_.under(container)) {
      buried += yard_.destination(container) > destination ? 2 : 0;
    }
    best.consider(stack, buried + static_cast<int>(random_.next() % 3));
  }
  return best.candidate();
}

/// Lets a container on top of the yard go aboard early, under as few others as possible.
void YardSequencer::repair() {
  BestChoice best(random_);
  for (int stack = 0; stack < ship_.stacks(); ++stack) {
    const std::span<const Port> pending = ship_.pending(stack);
    const auto need = std::ranges::find_if(
        pending, [&](Port destination) { return (yard_.on_top() & only(destination)) != 0; });
    if (need != pending.end()) best.consider(stack, static_cast<int>(need - pending.begin()));
  }
  ship_.bring_forward(best.candidate(), best.score());
  cost_ += repair_cost_;
}

}  // namespace restow
