#include "hull/generic_definition.hpp"

namespace keel::detail {

template HullFaces generic_faces(PointView<double>, const HullOptions&, const HullTuning&);

}  // namespace keel::detail
