// Plans the voyage in a file.

#include <exception>
#include <iostream>
#include <restow/io.hpp>
#include <restow/solve.hpp>

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: solve_example INSTANCE");
  const restow::Instance instance = restow::read_instance(argv[1]);
  const restow::Result result =
      restow::solve(instance, {.control = {.time_limit = restow::Seconds(5)}});
  std::cout << result.relocations.total() << " relocations"
            << (result.optimal() ? ", optimal\n" : "\n");
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
