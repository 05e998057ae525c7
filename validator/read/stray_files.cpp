#include "read/stray_files.h"

#include "document/input_error.h"
#include "read/characters.h"
#include "read/xlsx_reader.h"
#include "read/zip_archive.h"

namespace ratecheck {

bool is_litter(const std::filesystem::path& path) {
  const std::string name = lower_case(path.filename().string());
  return name.starts_with('.') || name.starts_with("~$") || name == "__macosx" ||
         name == "thumbs.db" || name == "desktop.ini";
}

bool is_own_report(std::string_view bytes) {
  const auto has = [&](std::string_view mark) { return contains(bytes, mark); };
  if (bytes.starts_with('{')) {
    return has(R"("name": "ratecheck")") ||
           (has(R"("schema")") && (has(R"("findings")") || has(R"("unrecognized")")));
  }
  if (bytes.starts_with("<?xml")) return has(R"(<testsuites name="ratecheck")");
  if (!bytes.starts_with("PK")) {
    return bytes.starts_with("# Objection letter (draft)") ||
           trim(bytes).ends_with("The workbook and the JSON say why.") ||
           (has("Findings: ") && has(" no longer checked, "));
  }
  try {
    ReadBudget budget({.inflated_bytes = kMegabyte});
    ZipArchive archive("", bytes, budget);
    return office_creator(archive) == "ratecheck";
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace ratecheck
