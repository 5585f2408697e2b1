#include "shared/text/faults.hpp"

#include "restow/error.hpp"

namespace restow {

void Faults::record(std::string fault) {
  constexpr std::size_t most_listed = 10;
  if (faults_.size() == most_listed) raise(true);
  faults_.push_back(std::move(fault));
}

void Faults::throw_if_any() const {
  if (!faults_.empty()) raise(false);
}

void Faults::raise(bool more) const {
  if (faults_.size() == 1) throw InputError(faults_.front());
  std::string message =
      fmt::format(fmt::runtime(more ? "the first {} faults:" : "{} faults:"), faults_.size());
  for (const std::string& fault : faults_) message += "\n  " + fault;
  throw InputError(message);
}

}  // namespace restow
