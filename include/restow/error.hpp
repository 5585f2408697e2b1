#pragma once

#include <stdexcept>

namespace restow {

/// A file, an instance or an option that cannot be used. The message says where and why.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A file that could not be written. Whatever was at its path before is intact.
class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace restow
