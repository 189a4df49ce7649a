#include <cstdio>
#include <string>

std::string measure_cube();

int main() { std::puts(measure_cube().c_str()); }
