// Runs a fuzz target on the given files and folders, where there is no libFuzzer.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <set>
#include <vector>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

int main(int argc, char** argv) {
  namespace fs = std::filesystem;
  std::set<fs::path> files;
  for (int i = 1; i < argc; ++i) {
    if (fs::is_directory(argv[i])) {
      files.insert(fs::directory_iterator(argv[i]), fs::directory_iterator());
    } else {
      files.insert(argv[i]);
    }
  }
  for (const fs::path& file : files) {
    std::ifstream in(file, std::ios::binary);
    std::cerr << (in ? "replaying " : "cannot read ") << file.string() << '\n';
    if (!in) return 1;
    const std::vector<std::uint8_t> input(std::istreambuf_iterator<char>(in), {});
    LLVMFuzzerTestOneInput(input.data(), input.size());
  }
  if (files.empty()) std::cerr << "nothing to replay: name a file or a folder of inputs\n";
  return files.empty() ? 1 : 0;
}
