#include "report/atomic_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "document/input_error.h"

namespace ratecheck {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kReadWrite = 0666;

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

// Hidden, so that one left by a killed run is never read as part of a filing.
class TemporaryFile {
 public:
  explicit TemporaryFile(const fs::path& target)
      : path_(unused_name_beside(target)),
        descriptor_(open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL, kReadWrite)) {
    throw_unless(descriptor_ >= 0);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() {
    close(descriptor_);
    unlink(path_.c_str());
  }

  const fs::path& path() const { return path_; }
  void flush() const { throw_unless(fsync(descriptor_) == 0); }

 private:
  fs::path path_;
  int descriptor_;
};

}  // namespace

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
