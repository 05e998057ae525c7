// libFuzzer's entry points. $FUZZ_TARGET names the target, whose seeds go to the folder
// $FUZZ_SEEDS if that is set. With no target, the program lists them.
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "fuzz/target.h"

namespace {

ratecheck::fuzz::Target chosen;

void write_seeds(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  int count = 0;
  for (const std::string& seed : chosen.seeds())
    std::ofstream(folder / ("seed-" + std::to_string(++count)), std::ios::binary) << seed;
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const char* name = std::getenv("FUZZ_TARGET");
  for (const auto& target : ratecheck::fuzz::all_targets()) {
    if (name == nullptr) {
      std::cout << target.name << '\n';
    } else if (target.name == name) {
      chosen = target;
      if (const char* folder = std::getenv("FUZZ_SEEDS")) write_seeds(folder);
      return 0;
    }
  }
  if (name != nullptr) std::cerr << "There is no target named " << name << ".\n";
  std::exit(name == nullptr ? 0 : 2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen.run({reinterpret_cast<const char*>(data), size});
  return 0;
}
