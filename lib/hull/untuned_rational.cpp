#include "hull/untuned_definition.hpp"
#include "keel/rational.hpp"

namespace keel::detail {

template HullFaces untuned_faces(PointView<Rational>, const HullOptions&, const HullTuning&);

}  // namespace keel::detail
