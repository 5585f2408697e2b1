#include "vessel/construct/crane_order.hpp"

#include <algorithm>

#include <cmath>
#include <queue>
#include <tuple>
#include <utility>

#include "shared/model/actions.hpp"
#include "vessel/model/load.hpp"
#include "vessel/model/work.hpp"

namespace restow::vessel {
namespace {

/// Where a stack comes in a crane's work.
struct Station {
  int bay = 0;
  int level = 0;  // 0 for a hold, and 1 more for each deck
  double y = 0;
};

std::vector<Station> stations_of(const Instance& instance) {
  const WorkMap map(instance);
  std::vector<Station> stations(instance.stacks());
  for (const int stack : instance.upwards()) {
    Station& it =
        stations[stack] = {map.bays() - 1 - map.bay[stack], 0, instance.stack(stack).base[1]};
    for (const int cover : instance.covers_below(stack))
      it.level = std::max(it.level, stations[instance.hold(cover).front()].level + 1);
    if (instance.stack(stack).counts_as_deck()) it.level = std::max(it.level, 1);
  }
  return stations;
}

/// The unloading or the loading of one port, as *jobs*: a move of the ship with the relocations
/// that lead to it. A job waits for the last before it in each half of a stack and each yard stack
/// that it touches, and for all across its covers.
class Shift {
 public:
  Shift(const Instance& instance, std::span<const Station> stations, bool loading)
      : instance_(instance),
        stations_(stations),
        loading_(loading),
        last_in_ship_(2 * instance.stacks(), -1) {}

  /// `moves` are indexes, in the plan's order.
  void add_job(std::span<const Move> all, std::span<const int> moves, Half half) {
    const auto job = static_cast<int>(jobs_.size());
    const Move& move = all[moves.back()];
    const Slot slot = loading_ ? move.to : move.from;
    jobs_.push_back({moves_.size(), moves.size(), slot});
    moves_.insert(moves_.end(), moves.begin(), moves.end());
    for (const int column : columns_of(half)) follow(last_in_ship_[2 * slot.stack + column], job);
    for (const int index : loading_ ? moves : std::span<const int>()) {
      for (const Slot place :
           {all[index].from, all[index].action == Action::relocate ? all[index].to : Slot{}}) {
        if (!place.given()) continue;
        last_in_yard_.resize(std::max<std::size_t>(last_in_yard_.size(), place.stack + 1), -1);
        follow(last_in_yard_[place.stack], job);
      }
    }
  }

  /// Appends the indexes of the moves.
  void order(std::vector<int>& ordered) {
    std::vector<int> before_cover(instance_.covers());
    for (const Job& job : jobs_) {
      for (const int cover : covers_after(job)) ++before_cover[cover];
    }
    std::vector<std::vector<int>> after_cover(instance_.covers());
    for (int job = 0; job < std::ssize(jobs_); ++job) {
      for (const int cover : covers_before(jobs_[job])) {
        if (before_cover[cover] == 0) continue;
        after_cover[cover].push_back(job);
        ++jobs_[job].waits_for;
      }
      release(job);
    }
    for (std::size_t left = jobs_.size(), bay = 0; left > 0; bay = (bay + 1) % ready_.size()) {
      for (; !ready_[bay].empty(); --left) {
        const Job& job = jobs_[std::get<3>(ready_[bay].top())];
        ready_[bay].pop();
        std::ranges::copy(std::span(moves_).subspan(job.first_move, job.moves),
                          std::back_inserter(ordered));
        for (int link = job.link; link >= 0; link = links_[link].next)
          release(links_[link].follower);
        for (const int cover : covers_after(job)) {
          if (--before_cover[cover] == 0)
            std::ranges::for_each(after_cover[cover], [&](int next) { release(next); });
        }
      }
    }
  }

 private:
  struct Job {
    std::size_t first_move;  // in moves_
    std::size_t moves;
    Slot slot;
    int waits_for = 1;  // the last is for order() to release
    int link = -1;      // to those that follow it
  };
  /// One list for all, since memory for each job's own would take longer than the ordering.
  struct Link {
    int follower;
    int next;
  };
  using Turn = std::tuple<int, double, double, int>;  // level, height, y and job

  [[nodiscard]] std::span<const int> covers_before(const Job& job) const {
    return loading_ ? instance_.covers_below(job.slot.stack)
                    : instance_.covers_above(job.slot.stack);
  }
  [[nodiscard]] std::span<const int> covers_after(const Job& job) const {
    return loading_ ? instance_.covers_above(job.slot.stack)
                    : instance_.covers_below(job.slot.stack);
  }

  void follow(int& last, int job) {
    if (last >= 0 && last != job) {
      links_.push_back({job, std::exchange(jobs_[last].link, static_cast<int>(links_.size()))});
      ++jobs_[job].waits_for;
    }
    last = job;
  }

  void release(int job) {
    if (--jobs_[job].waits_for > 0) return;
    const auto [stack, tier] = jobs_[job].slot;
    const auto [bay, level, y] = stations_[stack];
    const Stack& it = instance_.stack(stack);
    const double height = instance_.has_positions()
                              ? it.first_tier.value_or(0) + 2 * tier
                              : std::round(it.base[2] * 1000 / standard_height) + tier;
    const int up = loading_ ? 1 : -1;
    if (bay >= std::ssize(ready_)) ready_.resize(bay + 1);
    ready_[bay].emplace(up * level, up * height, y, job);
  }

  const Instance& instance_;
  std::span<const Station> stations_;
  bool loading_;
  std::vector<Job> jobs_;
  std::vector<int> moves_;
  std::vector<Link> links_;
  std::vector<int> last_in_ship_;
  std::vector<int> last_in_yard_;
  std::vector<std::priority_queue<Turn, std::vector<Turn>, std::greater<>>> ready_;  // by bay
};

}  // namespace

void order_for_cranes(const Instance& instance, Plan& plan) {
  const std::vector<Station> stations = stations_of(instance);
  plan.halves.resize(plan.ports.size());
  for (std::size_t port = 0; port < plan.ports.size(); ++port) {
    const std::vector<Move>& moves = plan.ports[port];
    Shift unloading(instance, stations, false);
    Shift loading(instance, stations, true);
    std::vector<int> digging;
    for (int index = 0; index < std::ssize(moves); ++index) {
      const Move& move = moves[index];
      const bool from_yard = move.action == Action::load && move.from.given();
      if (from_yard || move.action == Action::relocate) digging.push_back(index);
      if (move.action == Action::relocate) continue;
      (puts_aboard(move.action) ? loading : unloading)
          .add_job(moves, from_yard ? std::span(digging) : std::span(&index, 1),
                   plan.half(port, index));
      if (from_yard) digging.clear();
    }
    std::vector<int> order;
    unloading.order(order);
    loading.order(order);
    std::vector<Move> sorted;
    std::vector<Half> halves;
    for (const int index : order) {
      sorted.push_back(moves[index]);
      halves.push_back(plan.half(port, index));
    }
    plan.ports[port] = std::move(sorted);
    plan.halves[port] = std::move(halves);
  }
}

}  // namespace restow::vessel
