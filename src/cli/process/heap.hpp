#pragma once

namespace restow::cli {

/// Keeps freed memory for use again, and asks for huge pages for the first megabytes. A quick
/// command would otherwise spend a third of its time on page faults.
void prepare_heap();

}  // namespace restow::cli
