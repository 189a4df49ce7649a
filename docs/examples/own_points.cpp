#include <iostream>
#include <keel/hull.hpp>
#include <limits>

struct Pixel {
  float x, y;
  int colour;
};

template <>
struct keel::PointTraits<Pixel> {
  static constexpr std::size_t dimension = 2;
  static const float& get(const Pixel& p, std::size_t axis) { return axis == 0 ? p.x : p.y; }
};

int main() {
  std::vector<Pixel> pixels{{4, 4, 7}, {0, 0, 7}, {2, 2, 9}, {4, 0, 9}};
  for (const keel::Index vertex : keel::convex_hull(pixels).vertices()) {
    std::cout << "corner " << vertex << '\n';
  }

  // The same memory, with no traits: address, count, dimension, and bytes from point to point.
  const keel::PointView<float> view(&pixels[0].x, pixels.size(), 2, sizeof(Pixel));
  pixels[2].y = std::numeric_limits<float>::quiet_NaN();
  try {
    keel::convex_hull(view);
  } catch (const keel::Error& error) {
    std::cout << error.what() << '\n';
  }
}
