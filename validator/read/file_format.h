// Knows a file's format by its content. Its name plays no part.
#pragma once

#include <string_view>

#include "read/zip_archive.h"

namespace ratecheck {

struct FileFormat {
  enum class Reading {
    text,       // Ask text_format, once it is decoded.
    archive,    // Ask archive_format, once it is open.
    encrypted,  // An Office file, which Excel's default password may open.
    zip,
    manifest,
    xlsx,
    xls,
    ods,
    docx,
    pdf,
    markdown,
    csv,
    plain_text,
    passed_over,  // It holds no exhibits that could be read.
    unread,       // It is sound and may hold exhibits, so the rest is reviewed and the run fails.
    refused,      // It is damaged or locked, and nothing is reviewed.
  };
  Reading reading = Reading::refused;
  std::string_view name;
  std::string_view reason;  // Why it is passed over or refused, and what to do.
  char delimiter = 0;       // Of CSV.
};

FileFormat file_format(std::string_view bytes);
// A damaged zip is refused, unless it is plainly what is left of a Word document.
bool starts_as_docx(std::string_view bytes);
FileFormat archive_format(ZipArchive& archive);
// Only a placeholder is known by its name, which promises what it does not hold.
FileFormat text_format(const std::string& name, std::string_view text);

}  // namespace ratecheck
