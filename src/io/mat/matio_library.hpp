#pragma once

#include <matio.h>

namespace restow {

/// The functions of libmatio that restow calls.
///
/// The library is loaded on first use, not at start-up: it brings in HDF5 and some forty other
/// shared libraries, which take longer to load than HR1 takes on any other kind of file.
struct MatioLibrary {
  decltype(&Mat_Open) open;
  decltype(&Mat_Close) close;
  decltype(&Mat_VarRead) read;
  decltype(&Mat_VarReadInfo) read_outline;
  decltype(&Mat_VarFree) release;

  /// Throws std::runtime_error if the library is not installed.
  static const MatioLibrary& get();
};

}  // namespace restow
