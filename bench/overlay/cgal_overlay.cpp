// The tests' adaptor, compiled here with the benchmarks' optimization.

#include "oracle/cgal_overlay.cpp"
