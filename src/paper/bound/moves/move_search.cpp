#include "paper/bound/moves/move_search.hpp"

#include <algorithm>

#include "paper/bound/moves/move_writer.hpp"
#include "paper/bound/relaxation.hpp"

namespace restow {
namespace {

constexpr int most_containers = 48;
constexpr int most_stacks = 48;  // in the ship, and in any yard
constexpr std::size_t most_bytes = 100'000'000;
constexpr std::size_t bytes_an_entry = 100;  // without its key

constexpr int visits_a_step = 32;
constexpr double moves_a_unit = 150;

}  // namespace

bool MoveSearch::suits(const Instance& instance) {
  return instance.containers() <= most_containers && instance.ship().stacks <= most_stacks &&
         std::ranges::all_of(instance.voyage().yards, [](const Yard& yard) {
           return std::ssize(yard.cargo.stack_sizes) <= most_stacks;
         });
}

MoveSearch::MoveSearch(const Instance& instance)
    : situations_(instance), cost_(static_cast<int>(forced_lifts(instance))) {
  reach(situations_.start(), cost_, nullptr);
}

void MoveSearch::reach(const Situation& situation, int cost, const Entry* from) {
  Situations::pack(situation, key_);
  const auto [entry, is_new] = reached_.try_emplace(key_, Reached{cost, from});
  if (!is_new && entry->second.cost <= cost) return;
  entry->second = {cost, from};
  bytes_ += bytes_an_entry + sizeof(char32_t) * key_.size();
  (cost == cost_ ? at_cost_ : dearer_).push_back(&*entry);
}

double MoveSearch::step(std::int64_t to_beat) {
  int moves = 0;
  for (int visits = 0; visits < visits_a_step && !done_; ++visits) {
    if (at_cost_.empty()) {
      std::swap(at_cost_, dearer_);
      ++cost_;
    } else {
      const Entry* entry = at_cost_.back();
      at_cost_.pop_back();
      if (entry->second.cost < cost_) continue;  // it has been visited by a cheaper way
      const Situation now = situations_.unpack(entry->first);
      if (situations_.is_end(now)) end_ = entry;
      situations_.for_each_next(now, [&](const Transition& move, const Situation& next) {
        ++moves;
        if (move.cost == 0 || cost_ + 1 < to_beat) reach(next, cost_ + move.cost, entry);
      });
    }
    done_ = end_ != nullptr || cost_ >= to_beat || bytes_ > most_bytes;
  }
  return (visits_a_step + moves) / moves_a_unit;
}

// Keys have their stacks in another order than the instance, so each move is looked for again.
std::optional<Plan> MoveSearch::plan() {
  if (end_ == nullptr) return std::nullopt;
  std::vector<const Entry*> path;
  for (const Entry* entry = end_; entry->second.from != nullptr; entry = entry->second.from)
    path.push_back(entry);

  MoveWriter writer(situations_.instance());
  Situation now = situations_.start();
  writer.sail_to(now.port);
  for (; !path.empty(); path.pop_back()) {
    const Reached& reached = path.back()->second;
    std::optional<std::pair<Transition, Situation>> found;
    situations_.for_each_next(now, [&](const Transition& move, const Situation& next) {
      Situations::pack(next, key_);
      if (key_ == path.back()->first && reached.from->second.cost + move.cost == reached.cost)
        found.emplace(move, next);
    });
    writer.write(found.value().first);
    now = std::move(found->second);
    writer.sail_to(now.port);
  }
  return writer.finish();
}

}  // namespace restow
