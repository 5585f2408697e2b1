// Stowage rules in Python. The engine's views check nothing and last for one call, so Python gets
// them through a loan that checks both.

#include "bindings.hpp"
#include "restow/vessel/construct.hpp"

namespace restow::python {
namespace {

template <class View, class Cargo>
struct Loan {
  const View* view = nullptr;  // null outside a call of the rule
  const Cargo* cargo = nullptr;
  Random* random = nullptr;

  [[nodiscard]] const Loan& valid() const {
    if (view == nullptr)
      throw std::runtime_error("a view of the ship lasts for one call of the rule");
    return *this;
  }
  [[nodiscard]] const View& ship() const { return *valid().view; }
  [[nodiscard]] Random& stream() const { return *valid().random; }
};
using GridLoan = Loan<ShipView, int>;
using VesselLoan = Loan<vessel::ShipView, vessel::Box>;

/// Calls a Python function, with one Python object for all its loans.
template <class View, class Cargo>
class Borrower {
 public:
  explicit Borrower(py::function rule) : rule_(std::move(rule)) {}

  /// The stack that it names, or vessel::no_stack for a vessel's None.
  [[nodiscard]] int choose(const View& ship, const Cargo& cargo, Random& random) const {
    const std::unique_ptr<Lent, void (*)(Lent*)> until_return(loan_,
                                                              [](Lent* loan) { *loan = {}; });
    *loan_ = {&ship, &cargo, &random};
    const py::object answer = call_python(rule_, object_, Cargo(cargo));
    if (answer.is_none() && std::is_same_v<View, vessel::ShipView>) return vessel::no_stack;
    const Py_ssize_t stack =
        or_sleep_at_exit([&] { return PyNumber_AsSsize_t(answer.ptr(), PyExc_OverflowError); });
    if (PyErr_Occurred() != nullptr) throw py::error_already_set();
    if (!std::in_range<int>(stack)) throw py::value_error("the rule named no stack of the ship");
    return static_cast<int>(stack);
  }

 private:
  using Lent = Loan<View, Cargo>;

  py::function rule_;
  py::object object_ = py::cast(Lent{});
  Lent* loan_ = object_.cast<Lent*>();
};

Plan pass_of(const AnyInstance& any, const py::function& rule, std::uint64_t seed) try {
  Plan plan;
  if (const auto* grid = std::get_if<Instance>(&any.instance)) {
    plan = single_pass(*grid, Borrower<ShipView, int>(rule), Random(seed));
  } else {
    const Borrower<vessel::ShipView, vessel::Box> borrower(rule);
    const auto choose = [&](const vessel::ShipView& ship, const vessel::Box& box, Random& random) {
      return borrower.choose(ship, box, random);
    };
    plan = vessel::single_pass(on_vessel(any), choose, Random(seed));
  }
  plan.method = "rule";
  plan.seed = seed;
  return plan;
} catch (const std::logic_error& wrong_stack) {
  throw py::value_error(wrong_stack.what());
}

int stack_in(int stack, int stacks) {
  if (stack >= 0 && stack < stacks) return stack;
  throw py::index_error("the ship has no stack " + std::to_string(stack));
}

/// A query of a GridLoan from a function of the view and a stack.
template <class Query>
auto about_stack(Query query) {
  return [query](const GridLoan& loan, int stack) {
    return std::invoke(query, loan.ship(), stack_in(stack, loan.ship().instance().ship().stacks));
  };
}

std::optional<int> first_open(const GridLoan& loan, int score) {
  const ShipView& ship = loan.ship();
  const bool found =
      score >= 0 && score <= ship.largest_score() && ship.smallest_score_from(score) == score;
  return found ? std::optional(ship.first_open(score)) : std::nullopt;
}

std::vector<int> open_stacks(const GridLoan& loan) {
  std::vector<int> stacks;
  for (int stack = 0; stack < loan.ship().instance().ship().stacks; ++stack) {
    if (loan.ship().room(stack) > 0) stacks.push_back(stack);
  }
  return stacks;
}

std::vector<int> destinations_in(const ShipView& ship, int stack) {
  std::vector<int> destinations(ship.height(stack));
  for (int level = 0; level < ship.height(stack); ++level)
    destinations[level] = ship.destination(stack, level);
  return destinations;
}

std::optional<int> stack_or_none(int stack) {
  return stack == vessel::no_stack ? std::nullopt : std::optional(stack);
}

vessel::StackContents contents_of(const VesselLoan& loan, int stack) {
  return loan.ship().contents(stack_in(stack, loan.ship().instance().stacks()));
}

auto boxes_in(const VesselLoan& loan, int stack) {
  const auto boxes = [&](std::span<const Container> half) {
    std::vector<vessel::Box> list;
    list.reserve(half.size());
    for (const Container container : half) list.push_back(loan.ship().instance().box(container));
    return list;
  };
  const vessel::StackContents contents = contents_of(loan, stack);
  return std::pair(boxes(contents.fore), boxes(contents.aft));
}

void bind_grid_view(py::module_& module) {
  sealed_class<GridLoan>(
      module, "ShipView",
      "The paper's ship as a rule sees it. A stack is open while it has room. Its "
      "score is the nearest destination in it, or the number of ports if it is empty.")
      .def_property_readonly(
          "port", [](const GridLoan& loan) { return loan.ship().port(); },
          "The port that the ship is in.")
      .def("score", about_stack(&ShipView::score), py::arg("stack"))
      .def("height", about_stack(&ShipView::height), py::arg("stack"), "The containers in it.")
      .def("room", about_stack(&ShipView::room), py::arg("stack"), "What it can still take here.")
      .def("destinations", about_stack(destinations_in), py::arg("stack"), "From the bottom up.")
      .def("first_open", first_open, py::arg("score"),
           "The first open stack with that score, or None.")
      .def("open_stacks", open_stacks, "All of them, by a scan of the ship.")
      .def(
          "random_open",
          [](const GridLoan& loan) { return loan.ship().random_open(loan.stream()); },
          "Any open stack, drawn from the pass's seed.")
      .def(
          "hr1",
          [](const GridLoan& loan) {
            return Hr1Rule::choose(loan.ship(), *loan.valid().cargo, loan.stream());
          },
          "The stack that HR1 would choose.");
}

void bind_vessel_view(py::module_& module) {
  using vessel::Box;
  sealed_class<Box>(module, "Box", "A container, as a vessel's rule sees it.")
      .def_readonly("id", &Box::id)
      .def_readonly("origin", &Box::origin)
      .def_readonly("destination", &Box::destination)
      .def_readonly("length_ft", &Box::length)
      .def_readonly("height_mm", &Box::height)
      .def_readonly("weight_kg", &Box::weight)
      .def_readonly("reefer", &Box::reefer)
      .def_readonly("stackable", &Box::stackable)
      .def_readonly("imdg", &Box::imdg)
      .def_readonly("un_numbers", &Box::un_numbers)
      .def_readonly("limited_quantity", &Box::limited_quantity);
  sealed_class<VesselLoan>(module, "VesselView",
                           "A real vessel as a rule sees it, with one container to stow.")
      .def_property_readonly(
          "stacks", [](const VesselLoan& loan) { return loan.ship().instance().stacks(); },
          "How many the vessel has.")
      .def("boxes", boxes_in, py::arg("stack"),
           "What its fore and its aft half hold, from the bottom up. A 40 ft is in both.")
      .def(
          "weight_kg",
          [](const VesselLoan& loan, int stack) { return contents_of(loan, stack).weight; },
          py::arg("stack"), "Of all that it holds.")
      .def(
          "height_mm",
          [](const VesselLoan& loan, int stack) { return contents_of(loan, stack).height; },
          py::arg("stack"), "Of its taller half.")
      .def(
          "score",
          [](const VesselLoan& loan, int stack) {
            return loan.ship().score(stack_in(stack, loan.ship().instance().stacks()));
          },
          py::arg("stack"), "The first port in which it must be disturbed, or the number of ports.")
      .def(
          "fits", [](const VesselLoan& loan, int stack) { return loan.ship().fits(stack); },
          py::arg("stack"), "Whether the container may go there now.")
      .def(
          "first_fit",
          [](const VesselLoan& loan, int score) {
            return stack_or_none(loan.ship().first_fit(score));
          },
          py::arg("score"), "The first stack with that score that fits, or None.")
      .def(
          "random_fit",
          [](const VesselLoan& loan) {
            return stack_or_none(loan.ship().random_fit(loan.stream()));
          },
          "A stack that fits, drawn from the pass's seed, or None.")
      .def(
          "hr1",
          [](const VesselLoan& loan) {
            return stack_or_none(hr1_rule(loan.ship(), *loan.valid().cargo, loan.stream()));
          },
          "The stack that HR1 would choose, or None.");
}

}  // namespace

void bind_rules(py::module_& module) {
  bind_grid_view(module);
  bind_vessel_view(module);
  module.def("single_pass", pass_of);
}

}  // namespace restow::python
