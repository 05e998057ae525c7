#include "read/zip_archive.h"

#include <zip.h>

#include <algorithm>
#include <utility>

#include "document/input_error.h"
#include "read/deflate64.h"
#include "read/text_decoding.h"

namespace ratecheck {
namespace {

InputError damaged(const std::string& file) {
  return {file, "the file is cut short or damaged. Get a new copy, or open it and save it again."};
}

zip_stat_t stat_of(zip_t* archive, std::size_t index, const std::string& file) {
  zip_stat_t stat;
  if (zip_stat_index(archive, index, 0, &stat) != 0) throw damaged(file);
  return stat;
}

// Some Windows programs write the folders of a member with backslashes.
zip_int64_t locate_member(zip_t* archive, std::string member) {
  for (const zip_flags_t flags : {0U, ZIP_FL_NOCASE}) {
    const zip_int64_t index = zip_name_locate(archive, member.c_str(), flags);
    if (index >= 0) return index;
  }
  std::ranges::replace(member, '/', '\\');
  return zip_name_locate(archive, member.c_str(), ZIP_FL_NOCASE);
}

// The read past the end checks the CRC, and catches a member longer than it claims to be.
std::optional<std::string> bytes_of(zip_t* archive, std::size_t index, std::size_t size,
                                    zip_flags_t flags = 0) {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> stream(
      zip_fopen_index(archive, index, flags), zip_fclose);
  if (!stream) return std::nullopt;
  std::string bytes(size, '\0');
  char extra = 0;
  if (zip_fread(stream.get(), bytes.data(), size) != std::ssize(bytes) ||
      zip_fread(stream.get(), &extra, 1) != 0) {
    return std::nullopt;
  }
  return bytes;
}

}  // namespace

ZipArchive::ZipArchive(std::string file, std::string_view bytes, ReadBudget& budget)
    : file_(std::move(file)), size_(bytes.size()), budget_(budget), archive_(nullptr, zip_discard) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source != nullptr) archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!archive_) {
    zip_source_free(source);
    throw damaged(file_);
  }
}

bool ZipArchive::has(const std::string& member) const {
  return locate_member(archive_.get(), member) >= 0;
}

std::optional<std::string> ZipArchive::read(const std::string& member) {
  std::unique_lock lock(reading_);
  const zip_int64_t found = locate_member(archive_.get(), member);
  if (found < 0) return std::nullopt;
  const auto index = static_cast<std::size_t>(found);
  budget_.spend_inflated(file_, stat_of(archive_.get(), index, file_).size);
  lock.unlock();
  return read_at(index);
}

std::vector<ZipArchive::Member> ZipArchive::members() const {
  std::vector<Member> members;
  const auto count = static_cast<std::size_t>(zip_get_num_entries(archive_.get(), 0));
  for (std::size_t index = 0; index < count; ++index) {
    const zip_stat_t stat = stat_of(archive_.get(), index, file_);
    std::string name = clean_text(stat.name);
    std::ranges::replace(name, '\\', '/');
    if (!name.ends_with('/')) members.push_back({std::move(name), index, stat.size});
  }
  std::ranges::stable_sort(members, {}, &Member::name);
  return members;
}

std::string ZipArchive::read_at(std::size_t index) {
  const std::scoped_lock lock(reading_);
  const zip_stat_t stat = stat_of(archive_.get(), index, file_);
  if (stat.encryption_method != ZIP_EM_NONE) {
    throw InputError(file_, kPasswordProtected);
  }
  std::optional<std::string> content;
  if (stat.comp_method == ZIP_CM_DEFLATE64) {
    if (stat.comp_size > size_) throw damaged(file_);
    content = bytes_of(archive_.get(), index, stat.comp_size, ZIP_FL_COMPRESSED);
    if (content) content = inflate64(*content, stat.size, stat.crc);
  } else if (zip_compression_method_supported(stat.comp_method, 0) != 0) {
    content = bytes_of(archive_.get(), index, stat.size);
  } else {
    throw InputError(file_,
                     "its kind of compression cannot be read. Unpack it, and give the folder.");
  }
  if (!content) throw damaged(file_);
  return std::move(*content);
}

}  // namespace ratecheck
