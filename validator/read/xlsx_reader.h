// Workbooks in Office Open XML: xlsx and xlsm, transitional or strict. Macros are never opened.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "document/document.h"
#include "read/limits.h"
#include "read/zip_archive.h"

namespace ratecheck {

// The name of an Office file's main part, such as "xl/workbook.xml", or "" for any other archive.
std::string main_office_part(ZipArchive& archive);

// The author in an Office file's properties, or "".
std::string office_creator(ZipArchive& archive);
std::vector<std::string> sheet_names(ZipArchive& archive);

// Gives `document` its links, and one page for each sheet in the workbook's order.
void read_xlsx(ZipArchive& archive, ReadBudget& budget, Document& document,
               std::span<const std::string_view> sheets_to_skip = {});

}  // namespace ratecheck
