#include "paper/milp/compact/compact_model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "shared/text/wording.hpp"

namespace restow::milp {

std::optional<CompactModel::Span> CompactModel::open_span(int ceiling, int tier, int from,
                                                          int to) const {
  while (from < to && reach_of(problem_.instance, ceiling, tier, from) == from) ++from;
  if (from == to) return std::nullopt;
  return Span{any_stack, ceiling, tier, from, to};
}

std::optional<CompactModel::Span> CompactModel::arrival(int stack, int ceiling, int tier,
                                                        int to) const {
  if (tier - problem_.instance.floor(stack) < std::ssize(problem_.aboard[stack]))
    return Span{stack, ceiling, tier, 0, to};
  return open_span(ceiling, tier, 0, to);
}

std::array<std::optional<CompactModel::Span>, 2> CompactModel::left_by(const Span& span,
                                                                       int cut) const {
  return {open_span(span.ceiling, span.tier, cut, span.to),
          span.laden == any_stack ? open_span(span.ceiling, span.tier + 1, span.from, cut)
                                  : arrival(span.laden, span.ceiling, span.tier + 1, cut)};
}

int CompactModel::destination(const Span& span) const {
  return problem_.aboard[span.laden][span.tier - problem_.instance.floor(span.laden)];
}

int CompactModel::last_cut(const Span& span) const {
  const int last =
      std::min(span.to, reach_of(problem_.instance, span.ceiling, span.tier, span.from));
  return span.laden == any_stack ? last : std::min(last, destination(span));
}

template <class Visit>
void CompactModel::for_each_stack(Visit visit) const {
  for (const Relaxation::Block& block : problem_.blocks) {
    for (const int stack : block.stacks) {
      if (const auto span =
              arrival(stack, block.ceiling, problem_.instance.floor(stack), problem_.ports - 1))
        visit(stack, *span);
    }
  }
}

template <class Choose>
void CompactModel::cut_up(const Span& span, Choose& choose) const {
  for (const std::optional<Span>& rest : left_by(span, choose(span))) {
    if (rest) cut_up(*rest, choose);
  }
}

CompactModel::CompactModel(const Instance& instance, std::int64_t most_variables)
    : problem_(instance) {
  if (instance.containers() == 0)
    throw InputError("there is no cargo, so the model would be empty");
  for (int from = 0; from < problem_.ports; ++from) {
    for (int at = from + 1; at < problem_.ports; ++at) {
      for (int to = at + 1; to < problem_.ports; ++to) splits_.push_back({from, at, to});
    }
  }
  for_each_stack([&](int /*stack*/, const Span& span) { ++balances_[span].stacks; });
  for (auto& [span, balance] : balances_) {  // which grows, after the entry in hand
    balance.first = first_split();
    for (int cut = first_cut(span); cut <= last_cut(span); ++cut) {
      for (const std::optional<Span>& rest : left_by(span, cut)) {
        if (rest) balances_[*rest].sources.push_back(first_split());
      }
      cuts_.push_back({&span, cut});
    }
    if (std::ssize(cuts_) + std::ssize(splits_) > most_variables)
      throw InputError(
          fmt::format("the compact model has more than the limit of {} variables (--max-variables)",
                      grouped(most_variables)));
  }
}

int CompactModel::cost(Column column) const {
  if (column >= first_split()) return 1;
  const auto& [span, port] = cuts_[column];
  return span->laden != any_stack && port < destination(*span) ? 1 : 0;
}

int CompactModel::upper(Column column) const {
  if (column >= first_split()) return problem_.instance.containers();
  return cuts_[column].span->laden == any_stack ? problem_.instance.ship().stacks : 1;
}

void CompactModel::write_name(Column column, TextWriter& out) const {
  if (column >= first_split()) {
    const Split& split = splits_[column - first_split()];
    out.write("s_", split.from + 1, "_", split.at + 1, "_", split.to + 1);
  } else if (const auto& [span, port] = cuts_[column]; span->laden == any_stack) {
    out.write("n_", span->ceiling, "_", span->tier + 1, "_", span->from + 1, "_", port + 1, "_",
              span->to + 1);
  } else {
    out.write("a_", span->laden + 1, "_", span->tier + 1, "_", port + 1, "_", span->to + 1);
  }
}

void CompactModel::for_each_constraint(const ConstraintSink& sink) const {
  ConstraintBuilder constraints(sink);
  for (const auto& [span, balance] : balances_) {
    for (int cut = first_cut(span); cut <= last_cut(span); ++cut)
      constraints.add(balance.first + cut - first_cut(span));
    for (const Column source : balance.sources) constraints.add(source, -1);
    if (span.laden == any_stack) {
      constraints.end("span", {span.ceiling - 1, span.tier, span.from, span.to}, Sense::equal,
                      balance.stacks);
    } else {
      constraints.end("aboard", {span.laden, span.tier, span.to}, Sense::equal, balance.stacks);
    }
  }
  add_demands(constraints);
}

void CompactModel::add_demands(ConstraintBuilder& constraints) const {
  BySegment<std::vector<Term>> terms(problem_.ports);
  for (Column column = 0; column < size(); ++column) {
    if (column >= first_split()) {
      const Split& split = splits_[column - first_split()];
      terms(split.from, split.to).push_back({column, 1});
      terms(split.from, split.at).push_back({column, -1});
      terms(split.at, split.to).push_back({column, -1});
    } else if (const auto& [span, port] = cuts_[column]; span->laden == any_stack) {
      terms(span->from, port).push_back({column, 1});
    } else if (port < destination(*span)) {
      terms(port, destination(*span)).push_back({column, -1});
    }
  }
  for_each_segment(problem_.ports, [&](int from, int to) {
    for (const auto [column, coefficient] : terms(from, to)) constraints.add(column, coefficient);
    constraints.end("demand", {from, to}, Sense::at_least, problem_.demand(from, to));
  });
}

Values CompactModel::encode(const Plan& plan) const {
  const Layout layout = layout_of(ShipSpace(problem_.instance, ShipSpace::Depth::whole), plan);
  Values values(size());
  for_each_stack([&](int stack, const Span& whole) {
    auto count = [&](const Span& span) {
      const int cut = next_cut(layout.profile(stack), span.tier - problem_.instance.floor(stack),
                               first_cut(span));
      ++values[column_of(span, cut)];
      return cut;
    };
    cut_up(whole, count);
  });
  const auto ports_of = [](const Split& split) {
    return std::tuple(split.from, split.at, split.to);
  };
  for (const Split& split : layout.splits) {
    const auto found = std::ranges::lower_bound(splits_, ports_of(split), {}, ports_of);
    values[first_split() + (found - splits_.begin())] = split.count;
  }
  return values;
}

Layout CompactModel::decode(const ShipSpace& space, Values values) const {
  Layout layout(space);
  std::ranges::fill(layout.profiles, UINT8_MAX);
  for_each_stack([&](int stack, const Span& whole) {
    auto take = [&](const Span& span) {
      int cut = first_cut(span);
      while (values[column_of(span, cut)] == 0) ++cut;
      --values[column_of(span, cut)];
      std::uint8_t& kept = layout.profile(stack)[cut];
      kept = std::min(kept, static_cast<std::uint8_t>(span.tier - problem_.instance.floor(stack)));
      return cut;
    };
    cut_up(whole, take);
  });
  layout.fit_to(space);
  for (Column column = first_split(); column < size(); ++column) {
    Split split = splits_[column - first_split()];
    split.count = values[column];
    if (split.count > 0) layout.splits.push_back(split);
  }
  return layout;
}

}  // namespace restow::milp
