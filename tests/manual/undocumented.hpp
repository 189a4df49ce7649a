#pragma once

// One name of each kind with no documentation. tools/reference.sh must find every one, so that its
// check is known to be able to fail.

namespace keel {

template <class T>
concept PlantedConcept = true;

using PlantedAlias = int;

inline constexpr int planted_constant = 0;

struct PlantedStruct {};

/// The enumeration is documented, but its enumerator is not.
enum class Documented { planted_enumerator };

/// This overload is documented, but the next is not.
void planted_overload(int);
void planted_overload(double);

/// The class is documented, but its members are not.
class Owner {
 public:
  void planted_method();
  int planted_field = 0;
};

}  // namespace keel
