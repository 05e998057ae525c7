// Makes a zip archive.
#pragma once

#include <zip.h>

#include <map>
#include <string>

namespace ratecheck::testing {

using Members = std::map<std::string, std::string>;

inline std::string zipped(const Members& members, const char* password = nullptr,
                          zip_int32_t method = ZIP_CM_DEFAULT) {
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(memory);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  for (const auto& [name, bytes] : members) {
    zip_source_t* source = zip_source_buffer(archive, bytes.data(), bytes.size(), 0);
    const zip_int64_t added = zip_file_add(archive, name.c_str(), source, 0);
    if (added < 0) zip_source_free(source);
    const auto index = static_cast<zip_uint64_t>(added);
    zip_set_file_compression(archive, index, method, 0);
    if (password != nullptr) zip_file_set_encryption(archive, index, ZIP_EM_AES_256, password);
  }
  if (zip_close(archive) != 0) zip_discard(archive);
  zip_stat_t stat;
  std::string bytes(zip_source_stat(memory, &stat) == 0 ? stat.size : 0, '\0');
  zip_source_open(memory);
  zip_source_read(memory, bytes.data(), bytes.size());
  zip_source_free(memory);
  return bytes;
}

}  // namespace ratecheck::testing
