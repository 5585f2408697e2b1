#include "paper/construct/quay.hpp"

namespace restow {

void Quay::unload(int stack, int kept) {
  lifted_.clear();
  builder_.unload(stack, kept, lifted_);
  for (const Container container : lifted_) add(container);
}

void Quay::add_yard() {
  const Container first = builder_.instance().first_container(builder_.port());
  const Container end = builder_.instance().first_container(builder_.port() + 1);
  for (Container container = end - 1; container >= first; --container) add(container);
}

void Quay::stow(int destination, int stack) {
  builder_.stow_from_quay(waiting_[destination].back(), stack);
  waiting_[destination].pop_back();
}

}  // namespace restow
