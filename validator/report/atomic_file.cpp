#include "report/atomic_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <fstream>
#include <sstream>
#include <system_error>

#include "document/input_error.h"

namespace ratecheck {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kReadWrite = 0666;
constexpr mode_t kOwnerOnly = 0600;

void throw_unless(bool succeeded) {
  if (!succeeded) throw std::system_error(errno, std::generic_category());
}

// Threads share a process id, and a killed run may have left a file under this one.
fs::path unused_name_beside(const fs::path& target) {
  static std::atomic<unsigned long> serial = 0;
  fs::path path;
  do {
    path = target.parent_path() / fmt::format(".ratecheck-{}-{}.tmp", getpid(), serial++);
  } while (fs::exists(path));
  return path;
}

// A signal handler can take no lock, so each path has a slot. There is one for each thread.
constexpr std::size_t kMostTemporaryFiles = 1024;

std::array<std::atomic<const char*>, kMostTemporaryFiles>& temporary_paths() {
  static constinit std::array<std::atomic<const char*>, kMostTemporaryFiles> paths{};
  return paths;
}

void exchange_path(const char* old_path, const char* new_path) {
  for (std::atomic<const char*>& slot : temporary_paths()) {
    if (const char* expected = old_path; slot.compare_exchange_strong(expected, new_path)) return;
  }
}

// Hidden, so that one left by a killed run is never read as part of a filing.
class TemporaryFile {
 public:
  explicit TemporaryFile(const fs::path& target, mode_t mode = kReadWrite)
      : path_(unused_name_beside(target)) {
    exchange_path(nullptr, path_.c_str());
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL, mode);
    if (descriptor_ < 0) exchange_path(path_.c_str(), nullptr);
    throw_unless(descriptor_ >= 0);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() {
    close(descriptor_);
    unlink(path_.c_str());
    exchange_path(path_.c_str(), nullptr);
  }

  const fs::path& path() const { return path_; }
  void flush() const { throw_unless(fsync(descriptor_) == 0); }

 private:
  fs::path path_;
  int descriptor_ = -1;
};

}  // namespace

void remove_temporary_files() {
  for (const std::atomic<const char*>& slot : temporary_paths()) {
    if (const char* path = slot) unlink(path);
  }
}

std::string bytes_in(const fs::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return std::move(bytes).str();
}

std::string bytes_written_by(const std::function<void(const fs::path&)>& write) try {
  const TemporaryFile temporary(fs::temp_directory_path() / "", kOwnerOnly);
  write(temporary.path());
  return bytes_in(temporary.path());
} catch (const std::system_error& error) {
  throw InputError("the temporary folder", "cannot be written: " + error.code().message());
}

void write_file(const fs::path& file, std::string_view bytes) {
  throw_unless((std::ofstream(file, std::ios::binary) << bytes << std::flush).good());
}

void replace_file(const fs::path& target, const std::function<void(const fs::path&)>& write) {
  try {
    const fs::path file = fs::weakly_canonical(fs::absolute(target));
    if (fs::exists(file) && !fs::is_regular_file(file)) {
      throw InputError(target.string(), "cannot be written: it is not an ordinary file");
    }
    const TemporaryFile temporary(file);
    write(temporary.path());
    temporary.flush();
    if (fs::exists(file)) fs::permissions(temporary.path(), fs::status(file).permissions());
    fs::rename(temporary.path(), file);
  } catch (const std::system_error& error) {
    throw InputError(target.string(), "cannot be written: " + error.code().message());
  }
}

}  // namespace ratecheck
