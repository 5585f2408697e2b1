#pragma once

#include <span>

#include "restow/io.hpp"
#include "shared/io/csv/table.hpp"

namespace restow::load_list {

/// Of the columns that the table does not use and are not `claimed`. For the paper's ship, only
/// those that seem to matter are named; for a vessel, all that are not known to be harmless.
/// `found` is the header before any column was dropped.
void warn_of_unused(const csv::Table& table, const csv::Header& found, const ReadOptions& options,
                    std::span<const std::size_t> claimed = {});

/// The words of a heading, in lower case: "grossWeight_KG" has three.
[[nodiscard]] std::vector<std::string> words_in(std::string_view heading);

}  // namespace restow::load_list
