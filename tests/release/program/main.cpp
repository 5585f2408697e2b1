// A user's program, written against the first release. It must build and print the same for good.

#include <iostream>
#include <stop_token>

#include "restow/bound.hpp"
#include "restow/check.hpp"
#include "restow/construct.hpp"
#include "restow/control.hpp"
#include "restow/error.hpp"
#include "restow/generate.hpp"
#include "restow/instance.hpp"
#include "restow/io.hpp"
#include "restow/limits.hpp"
#include "restow/plan.hpp"
#include "restow/random.hpp"
#include "restow/rule.hpp"
#include "restow/rules/hr1.hpp"
#include "restow/rules/hr2.hpp"
#include "restow/rules/look_ahead.hpp"
#include "restow/solve.hpp"
#include "restow/version.hpp"

// Users do this, so a new name in the namespace must not make an old call ambiguous.
using namespace restow;

namespace {

static_assert(limits::ports >= 60 && limits::tiers >= 250 && limits::ship_stacks >= 100'000 &&
              limits::yard_stacks >= 1'000'000 && limits::containers >= 5'000'000 &&
              limits::json_depth >= 32 && limits::file_bytes >= std::int64_t{2} << 30);

template <class... Values>
void show(const Values&... values) {
  ((std::cout << values << ' '), ...);
  std::cout << "|\n";
}

struct RoomiestFit {
  static constexpr bool fills_stacks = false;

  static int choose(const ShipView& ship, int destination, Random& random) {
    if (!ship.has_score_from(destination)) {
      const int stack = ship.random_open(random);
      const bool due = ship.height(stack) > 0 && ship.destination(stack, 0) == ship.port() + 1;
      return due || ship.score(stack) == ship.instance().ports()
                 ? stack
                 : ship.first_open(ship.largest_score());
    }
    int best = ship.first_open(ship.smallest_score_from(destination));
    for (auto stack = ship.next_open(best); stack; stack = ship.next_open(*stack)) {
      if (ship.room(*stack) > ship.room(best)) best = *stack;
    }
    return best;
  }
};
static_assert(StowageRule<RoomiestFit> && !FillsStacks<RoomiestFit>);

Instance described() {
  const Ship ship{2, 3, HeightLimit::level, {0, 0}, {3, 3}, 2};
  const Cargo onboard{{Port{2}}, {1, 0}, {"old"}};
  return Instance(Voyage{"mine",
                         3,
                         {"A", "B", "C"},
                         ship,
                         onboard,
                         {Yard{3, {{2, 2, 1}, {3, 0}}}, Yard{.cargo = {.destinations = {2}}}}});
}

void show_instance(const Instance& instance) {
  show(instance.name(), instance.ports(), instance.legs(), instance.port_name(1),
       instance.containers(), instance.destinations().size(), instance.voyage().yards.size(),
       instance.ship().rows, instance.onboard().ids.size(), instance.yard(1).loose());
  const Container box = instance.first_container(0);
  show(instance.id(box), instance.origin(box), instance.destination(box), instance.floor(0),
       instance.ceiling(0), instance.load(0), instance.height_limit(0), instance.capacity(0, 1));
}

void show_plan(const Plan& plan) {
  for (const auto& [action, container, from, to] : plan.ports[1]) {
    const auto [stack, tier] = from.given() ? from : to;
    show(to_string(action), container, stack, tier);
  }
  const auto [ship, yard] = count_relocations(plan);
  show(ship, yard, count_relocations(plan.ports[0]).total(), plan.instance, plan.method, plan.seed);
}

void run_methods(const Instance& instance) {
  for (const Method method :
       {Method::automatic, Method::hr1, Method::hr2, Method::hierarchical, Method::milp}) {
    const SolveOptions options{.method = method,
                               .control = {.seed = 3, .threads = 1, .time_limit = Seconds(500)},
                               .runs = 20,
                               .iterations = 400,
                               .initial = std::nullopt,
                               .max_variables = 100'000,
                               .solver_log = false,
                               .time_per_move = Seconds(0)};
    const Result result = solve(instance, options);
    show(to_string(method), time_limit_of(options)->count(), result.hr1_relocations,
         result.relocations.total() <= result.hr1_relocations + result.repair_lifts,
         result.lower_bound.has_value(), !check(instance, result.plan), result.work_done >= 0);
  }
  const Bound bound = lower_bound(instance, {});
  show(bound.lower_bound <= solve(instance, {.iterations = 400}).relocations.total(),
       to_string(bound.stopped_by), solve(instance, {.method = Method::milp}).optimal());
}

void run_rules() {
  const Instance instance = generate(Recipe{.name = "drawn",
                                            .ports = 6,
                                            .containers = 200,
                                            .yard_stacks = 9,
                                            .yard_tiers = 6,
                                            .stacks = 20,
                                            .tiers = std::nullopt,
                                            .height_limit = HeightLimit::level,
                                            .traffic = Traffic::long_haul,
                                            .uneven_yards = false,
                                            .full_ship = false,
                                            .seed = 8});
  show(single_pass_cost(instance, Hr1Rule{}), single_pass_cost(instance, Hr2Rule{}, Random(1, 2)),
       count_relocations(single_pass(instance, LookAheadRule{})).total());
  const MultiStartResult best = multi_start(instance, RoomiestFit{}, 30, {.seed = 4});
  show(count_relocations(best.plan).total(), best.runs, to_string(best.stopped_by));

  const std::stop_source stop;
  stop.request_stop();
  const auto watch = [](const Progress& progress) {
    if (progress.found_by.empty()) return;
    show(progress.elapsed >= Seconds(0), progress.relocations, progress.lower_bound.value_or(0),
         progress.work_done);
  };
  const Result stopped =
      solve(instance, {.control = {.stop = stop.get_token(), .on_progress = watch}});
  show(stopped.stopped_by == StopReason::interrupt);

  Random random = Random(5).fork(6);
  show(random.next());
  show(random.below(1000));
  show(random.fraction());
}

void use_files(const Instance& instance, Plan plan) {
  write_instance(instance, "mine.csv");
  const ReadOptions options{2, 3, HeightLimit::none, {"A", "B", "C"}, 4, "UTF-8", {}};
  show_instance(read_instance("mine.csv", options));
  write_plan(instance, plan, "mine.json");
  const Plan read = read_plan(instance, "mine.json");
  show(read.ports == plan.ports, *read.stated.ship, *read.stated.yard, *read.stated.total,
       read.unknown_ids.size());

  plan.ports[0].front() = Move{Action::relocate, 1, Slot{0, 0}, Slot{1, 0}};
  const Violation violation = check(instance, plan).value();
  show(*violation.port, *violation.move, violation.container, violation.rule.empty(),
       violation.message.empty());
  try {
    static_cast<void>(read_instance("missing.json"));
  } catch (const InputError&) {
    show("InputError");
  }
  try {
    write_instance(instance, "missing/mine.json");
  } catch (const OutputError&) {
    show("OutputError");
  }
}

}  // namespace

int main() try {
  show(version().empty());
  const Instance instance = described();
  show_instance(instance);
  const Plan plan = solve(instance, {.method = Method::hr1}).plan;
  show_plan(plan);
  run_methods(instance);
  run_rules();
  use_files(instance, plan);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
