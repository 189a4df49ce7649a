#include "hull/generic_definition.hpp"
#include "keel/rational.hpp"

namespace keel::detail {

template HullFaces generic_faces(PointView<Rational>, const HullOptions&, const HullTuning&);

}  // namespace keel::detail
