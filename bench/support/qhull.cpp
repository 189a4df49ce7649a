#include <libqhull_r/libqhull_r.h>

#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

#include "support/hull_peers.hpp"

namespace keel::bench {

Race::Call qhull(PointView<double> points, std::size_t sets) {
  return qhull_with(points, sets, "qhull Qt");
}

Race::Call qhull_with(PointView<double> points, std::size_t sets, const char* command) {
  std::vector<double> own(points.data(), points.data() + points.size() * points.dimension());
  const auto dimension = static_cast<int>(points.dimension());
  const std::shared_ptr<std::FILE> messages(std::fopen("/dev/null", "w"), std::fclose);
  return [turns = Turns(std::move(own), sets), dimension, messages, command]() mutable {
    const std::span<double> set = turns.next();
    std::string options = command;
    qhT state;
    qh_zero(&state, messages.get());
    const int status = qh_new_qhull(&state, dimension, static_cast<int>(set.size()) / dimension,
                                    set.data(), False, options.data(), nullptr, messages.get());
    qh_freeqhull(&state, False);
    int blocks = 0;
    int bytes = 0;
    qh_memfreeshort(&state, &blocks, &bytes);
    if (status != 0) throw std::runtime_error("Qhull failed with status " + std::to_string(status));
  };
}

}  // namespace keel::bench
