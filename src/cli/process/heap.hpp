#pragma once

namespace restow::cli {

/// Keeps freed memory for use again, and asks for huge pages for the first megabytes. Page faults
/// would otherwise take an eighth of an HR1 command on 50,000 containers, and a third of checking
/// its plan.
void prepare_heap();

}  // namespace restow::cli
