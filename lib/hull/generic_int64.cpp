#include "hull/generic_definition.hpp"

namespace keel::detail {

template HullFaces generic_faces(PointView<std::int64_t>, const HullOptions&, const HullTuning&);

}  // namespace keel::detail
