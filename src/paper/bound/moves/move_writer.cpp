#include "paper/bound/moves/move_writer.hpp"

#include <algorithm>

namespace restow {

void MoveWriter::write(const Transition& move) {
  if (move.action == Action::lift) {
    quay_.unload(move.from, builder_.height(move.from) - 1);
  } else if (move.action == Action::reload) {
    quay_.stow(move.from, move.to);
  } else {
    const Slot from = top_of(move.from);
    const Container container = yard_[move.from].back();
    yard_[move.from].pop_back();
    if (move.action == Action::load) {
      builder_.load(container, from, move.to);
    } else {
      yard_[move.to].push_back(container);
      builder_.relocate(container, from, top_of(move.to));
    }
  }
}

void MoveWriter::sail_to(int port) {
  while (builder_.port() < port) {
    builder_.sail();
    if (builder_.port() < builder_.instance().legs()) arrive();
  }
}

void MoveWriter::arrive() {
  const Instance& instance = builder_.instance();
  const int port = builder_.port();
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    const int most = std::min(builder_.height(stack), instance.capacity(stack, port));
    int kept = 0;
    while (kept < most && instance.destination(builder_.at(stack, kept)) != port) ++kept;
    quay_.unload(stack, kept);
  }
  if (instance.yard(port).loose()) quay_.add_yard();
  yard_.clear();
  Container next = instance.first_container(port);
  for (const int size : instance.yard(port).cargo.stack_sizes) {
    yard_.emplace_back();
    for (int level = 0; level < size; ++level) yard_.back().push_back(next++);
  }
}

}  // namespace restow
