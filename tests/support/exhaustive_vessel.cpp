#include "support/exhaustive_vessel.hpp"

#include <map>
#include <set>

#include "vessel/construct/ballast/least_ballast.hpp"
#include "vessel/model/checker/checked_stack.hpp"
#include "vessel/model/seaworthy/segregation.hpp"

namespace restow::test {
namespace {

class VesselSearch {
 public:
  explicit VesselSearch(const vessel::Instance& instance) : instance_(instance) {}

  Score run() {
    State state;
    for (int stack = 0; stack < instance_.stacks(); ++stack)
      state.ship.emplace_back(instance_, stack);
    for (const Container container : instance_.cargo(vessel::aboard))
      state.ship[instance_.box(container).place.stack].push(container,
                                                            instance_.box(container).half);
    arrive(state);
    return best_from(state);
  }

 private:
  static constexpr Score hopeless = Score::worst();

  static Score sum(const Score& now, const Score& later) {
    if (later == hopeless) return hopeless;
    return {.stranded = now.stranded + later.stranded,
            .unseaworthy_legs = now.unseaworthy_legs + later.unseaworthy_legs,
            .left_ashore = now.left_ashore + later.left_ashore,
            .unbalanced_legs = now.unbalanced_legs + later.unbalanced_legs,
            .relocations = now.relocations + later.relocations};
  }

  struct State {
    int port = 0;
    bool loading = false;
    int digging = -1;
    std::vector<vessel::CheckedStack> ship;
    std::vector<std::vector<Container>> yard;
    std::set<Container> quay;  // with the loose cargo

    [[nodiscard]] std::vector<int> key() const {
      std::vector<int> key{port, loading ? 1 : 0, digging};
      const auto add = [&](const auto& list) {
        key.insert(key.end(), list.begin(), list.end());
        key.push_back(-1);
      };
      for (const auto& stack : ship) {
        add(stack.column(0));
        add(stack.column(1));
      }
      for (const auto& stack : yard) add(stack);
      add(quay);
      return key;
    }
  };

  void arrive(State& state) const {
    state.loading = false;
    state.quay.clear();
    state.yard.assign(
        state.port < instance_.legs() ? instance_.voyage().yards[state.port].stacks : 0, {});
    for (const Container container : instance_.cargo(state.port)) {
      if (const Slot place = instance_.box(container).place; place.given()) {
        state.yard[place.stack].push_back(container);
      } else {
        state.quay.insert(container);
      }
    }
  }

  [[nodiscard]] bool reachable(const State& state, int stack) const {
    return std::ranges::all_of(instance_.covers_above(stack), [&](int cover) {
      return std::ranges::all_of(instance_.deck(cover), [&](int deck) {
        return state.ship[deck].column(0).empty() && state.ship[deck].column(1).empty();
      });
    });
  }

  Score best_from(const State& state) {
    const std::vector<int> key = state.key();
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    Score best = std::min({sailing(state), unloading(state), yard_work(state)});
    for (const Container container : state.quay) {
      State next = state;
      next.quay.erase(container);
      best = std::min(best, stowing(next, container));
    }
    return known_[key] = best;
  }

  [[nodiscard]] bool may_sail(const State& state) const {
    bool legal = std::ranges::none_of(state.quay, [&](Container it) {
      return state.port == 0 && instance_.box(it).origin == vessel::aboard &&
             instance_.box(it).slot.given();
    });
    for (const auto& stack : state.ship) {
      stack.for_each([&](const vessel::Berth& it) {
        const vessel::Box& box = instance_.box(it.container);
        if (std::max(box.origin, 0) != state.port) return;
        const bool off_lock = box.slot.given() && (box.slot != it.slot || box.slot_half != it.half);
        const bool unpaired = instance_.voyage().paired_20ft && box.origin == state.port &&
                              stack.is_alone(it.slot.tier, it.half);
        legal = legal && !off_lock && !unpaired;
      });
    }
    return legal;
  }

  [[nodiscard]] bool is_seaworthy(const State& state) const {
    std::vector<vessel::Berth> berths;
    for (const auto& stack : state.ship)
      stack.for_each([&](const vessel::Berth& it) { berths.push_back(it); });
    if (!find_too_close(instance_, state.port, berths, 1).empty()) return false;
    if (state.port >= instance_.judged_legs()) return true;
    const vessel::StabilityModel model(instance_.voyage().vessel);
    vessel::Loading loading = model.light_ship();
    for (int stack = 0; stack < instance_.stacks(); ++stack)
      model.add_cargo(loading, stack, state.ship[stack].mass());
    return least_ballast(model, loading).seaworthy;
  }

  Score sailing(State state) {
    vessel::Mass mass = vessel::Mass::of_light_ship(instance_.voyage().vessel);
    for (const auto& stack : state.ship) {
      mass.add(stack.mass());
      for (const int column : {0, 1}) {
        if (std::ranges::any_of(stack.column(column), [&](Container container) {
              return instance_.box(container).destination == state.port;
            }))
          return hopeless;
      }
    }
    if (state.digging >= 0 || !may_sail(state)) return hopeless;
    Score score{.left_ashore = std::ssize(state.quay)};
    for (const Container container : state.quay)
      score.stranded += instance_.box(container).origin != state.port ? 1 : 0;
    for (const auto& stack : state.yard) score.left_ashore += std::ssize(stack);
    if (state.port == instance_.legs()) return score;
    score.unseaworthy_legs = is_seaworthy(state) ? 0 : 1;
    score.unbalanced_legs = is_balanced(instance_, state.port++, mass) ? 0 : 1;
    arrive(state);
    return sum(score, best_from(state));
  }

  Score unloading(const State& state) {
    Score best = hopeless;
    for (int stack = 0; stack < instance_.stacks() && !state.loading; ++stack) {
      for (const int column : {0, 1}) {
        const auto cells = state.ship[stack].column(column);
        if (cells.empty() || !reachable(state, stack)) continue;
        const vessel::Box& box = instance_.box(cells.back());
        if (box.length == 40 && state.ship[stack].column(1 - column).back() != cells.back())
          continue;
        State next = state;
        const Half side = column == 0 ? Half::fore : Half::aft;
        next.ship[stack].pop(box.length == 40 ? Half::both : side);
        if (box.destination != state.port) next.quay.insert(cells.back());
        best = std::min(
            best, sum({.relocations = box.destination != state.port ? 1 : 0}, best_from(next)));
      }
    }
    return best;
  }

  Score yard_work(const State& state) {
    Score best = hopeless;
    for (int from = 0; from < std::ssize(state.yard); ++from) {
      if (state.yard[from].empty() || (state.digging >= 0 && state.digging != from)) continue;
      const Container container = state.yard[from].back();
      State next = state;
      next.yard[from].pop_back();
      next.digging = -1;
      best = std::min(best, stowing(next, container));
      next.digging = from;
      for (int to = 0; to < std::ssize(state.yard); ++to) {
        std::vector<Container>& target = next.yard[to];
        if (to == from || std::ssize(target) == instance_.voyage().yards[state.port].tiers ||
            (!target.empty() &&
             (instance_.box(target.back()).length != instance_.box(container).length ||
              !instance_.box(target.back()).stackable)))
          continue;
        target.push_back(container);
        best = std::min(best, sum({.relocations = 1}, best_from(next)));
        target.pop_back();
      }
    }
    return best;
  }

  Score stowing(State state, Container container) {
    Score best = hopeless;
    state.loading = true;
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      for (const Half half : {Half::both, Half::fore, Half::aft}) {
        if ((half == Half::both) != (instance_.box(container).length == 40) ||
            !reachable(state, stack) ||
            state.ship[stack].breach(instance_.gist(container), half, state.ship) !=
                vessel::Breach::none)
          continue;
        state.ship[stack].push(container, half);
        best = std::min(best, best_from(state));
        state.ship[stack].pop(half);
      }
    }
    return best;
  }

  const vessel::Instance& instance_;
  std::map<std::vector<int>, Score> known_;
};

}  // namespace

Score exhaustive_optimum(const vessel::Instance& instance) {
  return VesselSearch(instance).run();
}

}  // namespace restow::test
