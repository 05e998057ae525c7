// OpenDocument spreadsheets. Macros and links are never opened.
#pragma once

#include "document/document.h"
#include "read/zip_archive.h"

namespace ratecheck {

// Gives `document` its links, and one page for each sheet. Formulas are in Excel's notation.
void read_ods(ZipArchive& archive, Document& document);

}  // namespace ratecheck
