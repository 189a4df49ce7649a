#include "hull/untuned_definition.hpp"

namespace keel::detail {

template HullFaces untuned_faces(PointView<double>, const HullOptions&, const HullTuning&);

}  // namespace keel::detail
