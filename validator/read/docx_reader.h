// Word documents in Office Open XML, with their tracked changes accepted. Macros are never opened.
#pragma once

#include <string>
#include <vector>

#include "document/document.h"
#include "read/zip_archive.h"

namespace ratecheck {

struct EmbeddedFile {
  std::string name;
  std::string bytes;
};

// Gives `document` one page for its text and tables, and an unread page for each picture that may
// hold an exhibit. The caller reads the files that are embedded in it.
std::vector<EmbeddedFile> read_docx(ZipArchive& archive, Document& document);

}  // namespace ratecheck
