// Where tests find their input, and a scratch folder for their output.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ratecheck::testing {

inline std::filesystem::path source_path(std::string_view relative) {
  return std::filesystem::path(RATECHECK_SOURCE_DIR) / relative;
}

// Real filings and published answers lie beside the checkout, since they belong to others.
inline std::filesystem::path shared_path(std::string_view relative) {
  const char* folder = std::getenv("RATECHECK_SHARED");
  return (folder != nullptr ? std::filesystem::path(folder) : source_path("../shared")) / relative;
}

#define SKIP_WITHOUT_SHARED()                                               \
  if (!std::filesystem::exists(ratecheck::testing::shared_path("filings"))) \
  GTEST_SKIP() << "needs the reference material in ../shared, which is absent"

inline std::string contents(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

class ScratchFolder {
 public:
  ScratchFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "ratecheck-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
    path_ = name;
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::filesystem::path& path() const { return path_; }

  std::filesystem::path write(std::string_view name, std::string_view bytes) const {
    std::filesystem::path file = path_ / name;
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
  }

 private:
  std::filesystem::path path_;
};

}  // namespace ratecheck::testing
