#pragma once

namespace restow::cli {

/// Keeps freed memory for use again, and asks for huge pages for the first megabytes. Page faults
/// would otherwise take up to a fifth of a quick command.
void prepare_heap();

}  // namespace restow::cli
