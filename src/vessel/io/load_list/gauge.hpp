#pragma once

#include <string>
#include <string_view>

#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

/// Takes over-height and overhangs from text such as "OH 50", "OW:20/30 cm" or "OH1.2m OL 40".
/// `unit` is in millimetres, for numbers that name none; if it is 0 they are centimetres, or metres
/// if they are small fractions. Returns false for a measure that cannot be.
[[nodiscard]] bool read_gauge(std::string_view text, double unit, Particulars& particulars);

/// A cell such as "0/30/45" with the labels that a heading such as "OOG (L/W/H)" gives its numbers.
/// Any other cell stays as it is.
[[nodiscard]] std::string labelled(std::string_view cell, std::string_view heading);

}  // namespace restow::vessel
