#pragma once

#include "vessel/io/bay_plan/bay_plan.hpp"
#include "vessel/io/load_list/cargo_list.hpp"

namespace restow::vessel {

/// The containers of a COPRAR, or those of a BAPLIE that have no position.
class OrderList final : public CargoList {
 public:
  OrderList(std::vector<Booking> bookings, const ReadOptions& options);

  [[nodiscard]] const load_list::Entries& entries() override { return entries_; }

 private:
  void add_containers(Voyage& voyage, const Route& route, ListReading& reading) override;

  std::vector<Booking> bookings_;
  load_list::Entries entries_;
  std::vector<int> passages_;  // by booking
};

}  // namespace restow::vessel
