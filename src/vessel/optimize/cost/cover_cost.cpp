#include "vessel/optimize/cost/cover_cost.hpp"
#include "vessel/construct/scoring.hpp"

#include <set>
#include <utility>

namespace restow::vessel {
namespace {

// The softness is the number of moves in a hold at which its deck pays half. It begins at more
// than a hold's containers, so that cargo can flow between covers, and ends so low that one move
// pays 97%.
constexpr Glide softness{150, 4};
constexpr Glide hardening{1, 0.008, 0.7};

// A cover that keeps clashing in a port gets dearer there, which shakes it out of a local minimum:
// threefold in about 40 rounds. Its cost is true again before the closing stretch.
constexpr Glide most_cover_pressure{3, 1, 0.73, Round::closing_from};
constexpr float cover_rise = 1.03F;
constexpr float cover_fall = 0.98F;

}  // namespace

void CoverCost::Account::note(int port) {
  const auto set = [port](PortSet& ports, bool member) {
    ports = (ports & ~only(port)) | (member ? only(port) : 0);
  };
  set(opened, calls[port].moving > 0);
  set(clashing, calls[port].moving > 0 && calls[port].staying > 0);
}

CoverCost::CoverCost(const Books& books) : Cost(books), accounts_(books.instance.covers()) {
  for (int cover = 0; cover < instance().covers(); ++cover) {
    Account& account = accounts_[cover];
    for (const int stack : instance().deck(cover)) {
      for (const Ride& ride : books.rides(stack))
        for_each_port(ride.stays,
                      [&](int port) { account.calls[port].staying += lift_cost(ride); });
    }
    for (const int stack : instance().hold(cover)) {
      for (const Ride& ride : books.rides(stack))
        for_each_port(ride.ends, [&](int port) { ++account.calls[port].moving; });
    }
    for (int port = 0; port < instance().ports(); ++port) account.note(port);
  }
}

float CoverCost::cost_of(const Call& call) const {
  const auto moving = static_cast<float>(call.moving);
  return (opening_ + call.pressure * static_cast<float>(call.staying)) * moving /
         (moving + softness_);
}

/// Makes the change in the accounts, since the other proposal may be of the same cover.
float CoverCost::shift(const Proposal& proposal, bool on_deck, Notes& notes) {
  const std::span<const int> covers =
      on_deck ? instance().covers_below(proposal.stack) : instance().covers_above(proposal.stack);
  if (covers.empty()) return 0;
  PortSet touched = 0;
  proposal.for_each_ride([&](const Ride& ride, int sign) {
    const PortSet ports = on_deck ? ride.stays : ride.ends;
    touched |= ports;
    for_each_port(ports,
                  [&](int port) { notes.counts[port] += on_deck ? sign * lift_cost(ride) : sign; });
  });
  float added = 0;
  for_each_port(touched, [&](int port) {
    const int count = std::exchange(notes.counts[port], 0);
    if (count == 0) return;
    for (const int cover : covers) {
      Call& call = accounts_[cover].calls[port];
      added -= cost_of(call);
      (on_deck ? call.staying : call.moving) += count;
      added += cost_of(call);
      notes.shifts.push_back({cover, port, on_deck ? count : 0, on_deck ? 0 : count});
    }
  });
  return added;
}

void CoverCost::apply(const Notes& notes, int sign) {
  for (const auto [cover, port, staying, moving] : notes.shifts) {
    Call& call = accounts_[cover].calls[port];
    call.staying += sign * staying;
    call.moving += sign * moving;
  }
}

float CoverCost::price(const Change& change, Notes& notes) {
  notes.shifts.clear();
  float added = 0;
  for (const Proposal& proposal : change.proposals) {
    added += shift(proposal, true, notes);
    added += shift(proposal, false, notes);
  }
  apply(notes, -1);
  return added;
}

void CoverCost::commit(const Change& /*change*/, const Notes& notes) {
  apply(notes, 1);
  for (const Shift& it : notes.shifts) accounts_[it.cover].note(it.port);
}

double CoverCost::recount(const Change& change, const Notes& /*notes*/) const {
  const auto cost = [&](int cover, auto rides_on) {
    std::array<double, limits::ports> staying{};
    std::array<double, limits::ports> moving{};
    for (const int stack : instance().deck(cover)) {
      for (const Ride& ride : rides_on(stack)) {
        for (int port = ride.arrived ? 0 : ride.from + 1; port < ride.to; ++port)
          staying[port] += lift_cost(ride);
      }
    }
    for (const int stack : instance().hold(cover)) {
      for (const Ride& ride : rides_on(stack)) {
        moving[ride.from] += ride.arrived ? 0 : 1;
        ++moving[ride.to];
      }
    }
    double sum = 0;
    for (int port = 0; port < instance().ports(); ++port)
      sum += (opening_ + accounts_[cover].calls[port].pressure * staying[port]) * moving[port] /
             (moving[port] + softness_);
    return sum;
  };
  std::set<int> covers;
  for (const Proposal& it : change.proposals) {
    for (const auto side : {instance().covers_below(it.stack), instance().covers_above(it.stack)})
      covers.insert(side.begin(), side.end());
  }
  double added = 0;
  for (const int cover : covers) {
    added += cost(cover, [&](int stack) -> auto& { return change.rides_after(books(), stack); }) -
             cost(cover, [&](int stack) -> auto& { return books().rides(stack); });
  }
  return added;
}

void CoverCost::press(const Round& round) {
  constexpr float hardness_in_mending = 400;  // a slope would draw cargo from its slots
  softness_ = softness.at(round) * hardening.at(round) / (round.mending ? hardness_in_mending : 1);
  constexpr float opening = 2;  // a cover takes a crane as long as two lifts
  opening_ = opening * work_weight(round);
  const float most = most_cover_pressure.at(round);
  for (Account& account : accounts_) {
    for (int port = 0; port < instance().ports(); ++port) {
      float& pressure = account.calls[port].pressure;
      const bool clashes = (account.clashing & only(port)) != 0;
      pressure = std::clamp(pressure * (clashes ? cover_rise : cover_fall), 1.0F, most);
    }
  }
}

void CoverCost::add_to(Score& score) const {
  for (int cover = 0; cover < instance().covers(); ++cover) {
    const Account& account = accounts_[cover];
    score.effort += std::int64_t{effort::cover_opened} * std::popcount(account.opened);
    if (account.clashing == 0) continue;
    for_each_port(account.clashing,
                  [&](int port) { score.relocations += account.calls[port].staying; });
    for (const int stack : instance().deck(cover)) {
      score.stranded += std::ranges::count_if(books().rides(stack), [&](const Ride& ride) {
        return ride.misplaced && (ride.stays & account.clashing) != 0;
      });
    }
  }
}

}  // namespace restow::vessel
