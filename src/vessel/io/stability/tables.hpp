#pragma once

#include "restow/vessel/io.hpp"
#include "vessel/io/stability/pages.hpp"

namespace restow::vessel::booklet {

/// Throws InputError, with the page and line of each fault.
[[nodiscard]] Booklet read_tables(std::span<const Page> pages, const ReadOptions& options);

}  // namespace restow::vessel::booklet
