// A user's program, written against the first release with vessels. It must build and print the
// same for good. It runs beside that release's files.

#include <iostream>
#include <stdexcept>

#include "restow/any.hpp"
#include "restow/error.hpp"
#include "restow/vessel/bound.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/construct.hpp"
#include "restow/vessel/generate.hpp"
#include "restow/vessel/instance.hpp"
#include "restow/vessel/io.hpp"
#include "restow/vessel/report.hpp"
#include "restow/vessel/solve.hpp"

// Users do this, so a new name in the namespace must not make an old call ambiguous.
using namespace restow::vessel;
using restow::Half;
using restow::Method;
using restow::Plan;
using restow::Random;

namespace {

static_assert(aboard == -1 && no_stack == -1 && unlimited == 1'000'000'000 &&
              standard_height == 2591 && high_cube_height == 2896);

template <class... Values>
void show(const Values&... values) {
  ((std::cout << values << ' '), ...);
  std::cout << "|\n";
}

/// Hides one stack from a rule. A new pure virtual function in ShipView would break it.
class AllBut final : public ShipView {
 public:
  AllBut(const ShipView& ship, int hidden) : ship_(ship), hidden_(hidden) {}

  [[nodiscard]] const Instance& instance() const override { return ship_.instance(); }
  [[nodiscard]] int score(int stack) const override { return ship_.score(stack); }
  [[nodiscard]] bool fits(int stack) const override {
    return stack != hidden_ && ship_.fits(stack);
  }
  [[nodiscard]] int first_fit(int wanted) const override {
    for (int stack = 0; stack < instance().stacks(); ++stack) {
      if (fits(stack) && score(stack) == wanted) return stack;
    }
    return no_stack;
  }
  [[nodiscard]] int random_fit(Random& random) const override {
    const int stack = ship_.random_fit(random);
    return stack == hidden_ ? no_stack : stack;
  }

 private:
  const ShipView& ship_;
  int hidden_;
};

/// Names every member, in order.
Instance described() {
  const Stack hold{.tiers = 3,
                   .tiers_20 = 2,
                   .max_height = Millimetres{8200},
                   .max_weight_20 = Kilograms{60'000},
                   .max_weight_40 = 80'000,
                   .takes_20 = true,
                   .takes_40 = true,
                   .halves = 2,
                   .plugs = {1},
                   .on = {},
                   .under = {1},
                   .zones = {"cool"},
                   .base = Point{7, 0, 1},
                   .bay = 2,
                   .row = 0,
                   .first_tier = 2,
                   .plug_half = Half::aft,
                   .footing = false};
  const Stack deck{.tiers = 2, .on = {1}, .base = {7, 0, 10}, .bay = 2, .row = 0, .first_tier = 82};
  const Box old{.id = "old",
                .origin = aboard,
                .destination = 2,
                .length = 20,
                .height = standard_height,
                .weight = 9000,
                .reefer = true,
                .pinned = true,
                .stackable = true,
                .half = Half::aft,
                .place = {0, 0},
                .zone = "cool",
                .baplie = ""};
  return Instance(Voyage{
      .name = "mine",
      .ports = 3,
      .port_names = {"DEHAM", "NLRTM", "GBFXT"},
      .vessel = Vessel{.name = "WREN",
                       .light_weight = 400'000,
                       .light_centre = {0, 0, 2},
                       .stacks = {hold, deck},
                       .lists_45ft = false},
      .containers =
          {old,
           Box{"short", 0, 1, 20, standard_height, 5000, false, false, true, Half::both, {0, 0}},
           {.id = "tall", .origin = 1, .destination = 2, .height = high_cube_height},
           {.id = "odd", .origin = 1, .destination = 2, .zone = "nowhere"}},
      .yards = {Yard{.stacks = 1, .tiers = 2}, Yard{}},
      .balance = {Windows{Window{.low = -1, .high = 1}}, Windows{Window{5, 6}}},
      .baplie = ""});
}

void show_instance(const Instance& instance) {
  show(instance.name(), instance.ports(), instance.legs(), instance.containers(), instance.stacks(),
       instance.box(0).id, instance.destinations().size(), instance.cargo(aboard).size(),
       instance.has_positions(), instance.admits(1, 0), instance.stack(0).plugs_in(0, Half::fore));
  show(instance.covers(), instance.covers_below(1).size(), instance.covers_above(0).size(),
       instance.deck(0).front(), instance.hold(0).front(), instance.footing_under(1, 0),
       instance.stack_over(0), instance.upwards().front());
}

void show_plan(const Instance& instance, const Plan& plan) {
  const Outcome outcome = assess(instance, plan, Reasons::found);
  const auto& [container, port, reason] = outcome.left_ashore.at(0);
  show(!check(instance, plan), outcome.relocations.total(), outcome.cover_lifts, container, port,
       reason == Reason::unsuited, outcome.centres.at(0)->at(0), outcome.unbalanced_legs.at(0),
       plan.half(0, 0) == Half::fore, assess(instance, plan, Reasons::skipped).left_ashore.size());
  for (const Reason each : {Reason::no_room, Reason::no_plug, Reason::passed_over})
    show(to_string(each).empty());
  show(lower_bound(instance).lower_bound, least_ashore(instance) <= 1, replan(instance, plan).kept);
}

void run_methods() {
  const Instance instance =
      generate(read_vessel("dory.json"), Recipe{.name = "drawn",
                                                .ports = 6,
                                                .fullness = 0.6,
                                                .containers = std::nullopt,
                                                .traffic = restow::Traffic::long_haul,
                                                .yard_tiers = 3,
                                                .seed = 7});
  for (const Method method : {Method::automatic, Method::hr1, Method::hr2}) {
    const restow::Result result = solve(instance, {.method = method, .runs = 20, .iterations = 20});
    show(result.hr1_relocations, result.hr1_left_ashore, result.left_ashore,
         std::ssize(result.unbalanced_legs) <= instance.legs(), !check(instance, result.plan));
  }
  const Rule own = [](const ShipView& ship, const Box& box, Random& random) {
    return hr1_rule(AllBut(ship, 0), box, random);
  };
  for (const Rule& rule : {Rule(hr1_rule), Rule(hr2_rule), own}) {
    const Outcome outcome = assess(instance, single_pass(instance, rule, Random(3)));
    show(outcome.relocations.total(), outcome.left_ashore.size());
  }
  const restow::MultiStartResult best = multi_start(instance, hr2_rule, 10, {.seed = 4});
  show(count_relocations(best.plan).total(), best.runs);
  try {
    static_cast<void>(
        single_pass(instance, [](const ShipView&, const Box&, Random&) { return 999; }));
  } catch (const std::logic_error&) {
    show("logic_error");
  }
}

void use_files(const Instance& instance, const Plan& plan) {
  write_instance(instance, "mine.json");
  write_plan(instance, plan, "mine.csv");
  const Vessel vessel = parse_vessel(format_instance(instance));
  show(read_instance("mine.json").voyage() == instance.voyage(),
       read_instance("mine.json", vessel).stacks(),
       parse_instance(format_instance(instance), "other").name(),
       read_plan(instance, "mine.csv").ports == plan.ports,
       parse_plan(instance, format_plan(instance, plan, restow::FileFormat::json))
           .left_ashore->size());

  const std::vector<std::string> warnings = write_bay_plan(instance, plan, 0, "mine.edi");
  const BayPlanText baplie = format_bay_plan(instance, plan, 0, BayPlanFormat::baplie);
  show(baplie.text.starts_with("UN"), baplie.warnings == warnings,
       format_bay_plan(instance, plan, 0, BayPlanFormat::csv).text.empty());
  const Sources sources{
      .cargo = {},
      .vessel = vessel,
      .arrival = "mine.edi",
      .trimming =
          Trimming{.light = LightShip{.weight = 1000, .centre = {1, 2, 3}}, .balance = {Windows{}}},
      .cargo_in_memory = {{"list", "container,POL,POD,ISO,VGM (kg)\nnew,NLRTM,GBFXT,22G1,7000\n"}}};
  const restow::ReadOptions options{.route = {"NLRTM", "GBFXT"}};
  const Instance next = read_sources(sources, options);
  const restow::AnyInstance any = restow::read_any(sources, options);
  show(next.containers(), next.voyage().vessel.light_weight, any.instance.index(),
       std::visit([](const auto& it) { return solve(it, {.method = Method::hr1}).left_ashore; },
                  any.instance));

  write_report(instance, plan, "mine.html");
  show(format_report(instance, plan).starts_with("<!DOCTYPE html>"),
       std::filesystem::exists("mine.html"));
  try {
    write_instance(instance, "voyage.csv");
  } catch (const restow::InputError&) {
    show("InputError");
  }
}

}  // namespace

int main() try {
  const Instance instance = described();
  show_instance(instance);
  const Plan plan = solve(instance, {.method = Method::hr1}).plan;
  show_plan(instance, plan);
  run_methods();
  use_files(instance, plan);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
