#include "hull/untuned_definition.hpp"

namespace keel::detail {

template HullFaces untuned_faces(PointView<std::int64_t>, const HullOptions&, const HullTuning&);

}  // namespace keel::detail
