#include "read/filing_files.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <map>
#include <set>
#include <tuple>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/manifest.h"
#include "read/stray_files.h"
#include "read/text_decoding.h"

namespace ratecheck {
namespace {

namespace fs = std::filesystem;

InputError unreadable(const fs::path& path, std::error_code error) {
  const std::string name = clean_text(path.string());
  if (error == std::errc::no_such_file_or_directory) {
    return {name, "there is no such file or folder. Check the path."};
  }
  return {name, "it cannot be read (" + error.message() + "). Check the path and its permissions."};
}

// Nothing of a pipe, which can be read only once.
std::string start_of(const fs::path& path) {
  std::error_code error;
  if (!fs::is_regular_file(path, error)) return "";
  std::string start(8192, '\0');
  std::ifstream stream(path, std::ios::binary);
  stream.read(start.data(), static_cast<std::streamsize>(start.size()));
  start.resize(static_cast<std::size_t>(stream.gcount()));
  return start;
}

bool is_own_output(const fs::path& path, const ReadLimits& limits) {
  // The shell creates the file of "> report.txt" before the folder is searched.
  for (const char* stream : {"/dev/stdout", "/dev/stderr"}) {
    if (std::error_code error; fs::equivalent(path, stream, error)) return true;
  }
  try {
    return is_own_report(read_bytes({path, path.string()}, ReadBudget(limits)));
  } catch (const InputError&) {
    return false;  // Reading it as part of the filing will report the fault, under its proper name.
  }
}

struct Found {
  fs::path path;
  std::vector<std::string> parts;  // Of the absolute path.
  std::size_t shown = 1;           // How many of the last parts make its name.
  bool named = false;              // It was given itself, not found in a folder.
  bool left_out = false;
  const std::string* held = nullptr;

  std::string name() const {
    fs::path name;
    for (std::size_t i = parts.size() - shown; i < parts.size(); ++i) name /= parts[i];
    return clean_text(name.generic_string());
  }
};

class Search {
 public:
  explicit Search(const ReadLimits& limits) : limits_(limits) {}

  void add_argument(const fs::path& path) {
    if (fs::is_directory(status_of(path))) {
      add_folder(path, 1);
    } else if (!is_litter(path)) {
      add_file(path, 1);
      files_[identity_of(path)].named = true;
    }
  }

  // A manifest brings in the files that it lists, or its whole folder if it is given alone.
  void follow_manifest() {
    const auto entry = std::ranges::find_if(
        files_, [](const auto& file) { return is_manifest(start_of(file.second.path)); });
    if (entry == files_.end()) return;
    const Found found = entry->second;
    const Manifest manifest =
        read_manifest(found.name(), read_bytes({found.path, found.name()}, ReadBudget(limits_)));
    if (manifest.files.empty() && files_.size() > 1) return;
    const fs::path folder = fs::absolute(found.path).lexically_normal().parent_path();
    Search nearby(limits_);
    nearby.add_folder(folder, found.shown);
    std::vector<std::string> paths;
    paths.reserve(nearby.files_.size());
    for (const auto& [identity, file] : nearby.files_) {
      paths.push_back(file.path.lexically_relative(folder).generic_string());
    }
    const std::vector<bool> belong = which_belong(manifest, paths);
    for (std::size_t i = 0; const auto& [identity, file] : nearby.files_) {
      const auto known = files_.find(identity);
      if (belong[i++]) {
        files_.emplace(identity, file);
      } else if (known != files_.end() && known != entry && !known->second.named) {
        known->second.left_out = true;
      }
    }
  }

  std::vector<Found> take() {
    std::vector<Found> files;
    files.reserve(files_.size());
    for (auto& [identity, file] : files_) files.push_back(std::move(file));
    return files;
  }

 private:
  static fs::file_status status_of(const fs::path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) throw unreadable(path, error);
    return status;
  }

  // A pipe has no canonical path.
  static fs::path identity_of(const fs::path& path) {
    std::error_code error;
    const fs::path canonical = fs::canonical(path, error);
    return error ? fs::absolute(path) : canonical;
  }

  void add_folder(const fs::path& folder, std::size_t depth) {
    const auto [open, is_new] = open_folders_.insert(identity_of(folder));
    if (!is_new) return;  // A link leads back to a folder above.
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
      const fs::path& path = entry->path();
      if (is_litter(path)) continue;
      const fs::file_status status = status_of(path);
      if (fs::is_directory(status)) add_folder(path, depth + 1);
      if (fs::is_regular_file(status) && !is_own_output(path, limits_)) add_file(path, depth);
    }
    if (error) throw unreadable(folder, error);
    open_folders_.erase(open);
  }

  void add_file(const fs::path& path, std::size_t depth) {
    Found file{path, {}, depth};
    for (const fs::path& part : fs::absolute(path).lexically_normal()) {
      file.parts.push_back(part.string());
    }
    // Of two ways to one file, the same one wins whichever came first.
    const auto [known, is_new] = files_.emplace(identity_of(path), file);
    Found& other = known->second;
    if (!is_new && std::tie(file.shown, file.parts) < std::tie(other.shown, other.parts)) {
      file.named = other.named;
      other = file;
    }
  }

  ReadLimits limits_;
  std::map<fs::path, Found> files_;
  std::set<fs::path> open_folders_;
};

void tell_apart(std::vector<Found>& files) {
  for (bool changed = true; changed;) {
    changed = false;
    std::map<std::string, int> uses;
    for (const Found& file : files) ++uses[file.name()];
    for (Found& file : files) {
      if (uses[file.name()] == 1 || file.shown == file.parts.size()) continue;
      ++file.shown;
      changed = true;
    }
  }
}

// `given` is the first path that the user gave.
std::vector<FilingFile> named_files(std::vector<Found> found, const std::string& given) {
  if (found.empty()) {
    throw InputError(clean_text(given),
                     "there is no file to read. Hidden files, lock files and earlier reports are "
                     "ignored. Give the filing's files, or the folder that holds them.");
  }
  tell_apart(found);
  std::vector<FilingFile> files;
  files.reserve(found.size());
  for (const Found& file : found)
    files.push_back({file.path, file.name(), file.left_out, file.held});
  std::ranges::sort(files, {}, &FilingFile::name);
  return files;
}

// A manifest chooses among the files of its own folder, but not among those given by name.
void follow_held_manifest(std::vector<Found>& files) {
  const auto manifest =
      std::ranges::find_if(files, [](const Found& file) { return is_manifest(*file.held); });
  if (manifest == files.end()) return;
  const std::string folder = (manifest->path.parent_path() / "").generic_string();
  std::vector<Found*> nearby;
  std::vector<std::string> paths;
  for (Found& file : files) {
    const std::string path = file.path.generic_string();
    if (!path.starts_with(folder) || &file == &*manifest) continue;
    nearby.push_back(&file);
    paths.push_back(path.substr(folder.size()));
  }
  const std::vector<bool> belong =
      which_belong(read_manifest(manifest->name(), *manifest->held), paths);
  for (std::size_t i = 0; i < nearby.size(); ++i)
    nearby[i]->left_out = !belong[i] && !nearby[i]->named;
}

}  // namespace

std::vector<FilingFile> find_files(const std::vector<fs::path>& paths, const ReadLimits& limits) {
  if (paths.empty()) return {};
  Search search(limits);
  for (const fs::path& path : paths) search.add_argument(path);
  search.follow_manifest();
  return named_files(search.take(), paths.front().string());
}

std::vector<FilingFile> find_held_files(std::span<const SourceFile> files) {
  if (files.empty()) return {};
  std::vector<Found> found;
  for (const SourceFile& source : files) {
    Found file{.path = source.name, .held = &source.text};
    for (const fs::path& part : file.path) file.parts.push_back(part.string());
    // As on disk, the folder that was given is no part of a name.
    file.named = file.parts.size() == 1;
    file.shown = file.named ? 1 : file.parts.size() - 1;
    if (!file.parts.empty() && std::ranges::none_of(file.path, is_litter) &&
        (file.named || !is_own_report(source.text)))
      found.push_back(std::move(file));
  }
  follow_held_manifest(found);
  return named_files(std::move(found), files[0].name.substr(0, files[0].name.find('/')));
}

std::string read_bytes(const FilingFile& file, const ReadBudget& budget) {
  std::string bytes;
  std::error_code no_size;  // A pipe has none, and is checked as it is read.
  if (const auto size = fs::file_size(file.path, no_size); !no_size) {
    budget.check_file_size(file.name, size);
    bytes.reserve(size);
  }
  std::ifstream stream(file.path, std::ios::binary);
  std::array<char, 65'536> block;
  while (stream) {
    stream.read(block.data(), block.size());
    bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    budget.check_file_size(file.name, bytes.size());
  }
  if (!stream.eof()) throw unreadable(file.path, {errno, std::generic_category()});
  return bytes;
}

}  // namespace ratecheck
