// A zip archive in memory. Nothing in it is ever written to disk.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/limits.h"

struct zip;

namespace ratecheck {

// Throws InputError, naming `file`, if the archive is damaged, encrypted or inflates too far.
class ZipArchive {
 public:
  // `bytes` must outlive the archive.
  ZipArchive(std::string file, std::string_view bytes, ReadBudget& budget);

  const std::string& file() const { return file_; }
  ReadBudget& budget() const { return budget_; }
  // Names are matched in any letter case, as Office does.
  bool has(const std::string& member) const;
  // Several threads may call this and read_at at once.
  std::optional<std::string> read(const std::string& member);

  struct Member {
    std::string name;  // With "/" between its folders.
    std::size_t index = 0;
    std::size_t bytes = 0;
  };
  // The files, in order of name. Two may share a name.
  std::vector<Member> members() const;
  // Unlike read, it leaves the caller to charge the budget.
  std::string read_at(std::size_t index);

 private:
  std::string file_;
  std::size_t size_;
  ReadBudget& budget_;
  std::mutex reading_;  // libzip lets only one thread use an archive at a time.
  std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace ratecheck
