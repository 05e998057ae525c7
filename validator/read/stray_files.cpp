#include "read/stray_files.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>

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

std::vector<std::string> sheets_added_to_own_workbook(ZipArchive& archive) {
  static constexpr auto kOwn =
      std::to_array<std::string_view>({"Summary",      "Findings",        "Earlier answers",
                                       "Assumptions",  "Indication",      "Bridge charts",
                                       "Range charts", "Trend charts",    "Development charts",
                                       "Corrections",  "Corrected range", "Recomputation",
                                       "Working",      "As filed",        "Rules",
                                       "Files",        "Changed figures", "Added and removed",
                                       "Index",        "Manual changes",  "Impact",
                                       "Unrated",      "Risks",           "Steps"});
  if (office_creator(archive) != "ratecheck") return {};
  std::vector<std::string> names = sheet_names(archive);
  std::erase_if(names, [](const std::string& name) { return std::ranges::count(kOwn, name) > 0; });
  return names;
}

bool stands_in_for_a_file(const std::string& name, std::string_view text) {
  constexpr std::size_t kLongestStart = 4096;
  constexpr std::size_t kMostLinesOfAPointer = 3;
  static const RE2 kPointer(R"(^(version https://\S*(git-lfs|hawser)|\S*/annex/objects/))");
  static const RE2 kMarkup(R"((?i)^(<!doctype html|<html|<\?xml|<head|<script|\{))");
  static const RE2 kRefusal(
      R"((?i)type=.?password|<title>[^<]*(sign.?[io]n|log.?[io]n|denied|forbidden|not found|expired|redirect))");
  static const RE2 kNameOfABinaryFile(R"((?i)\.(xls[xmb]?|ods|docx?|pdf|zip)$)");
  static const RE2 kFigure(R"(\d[,.]\d+(%|\s|,|$))");
  const std::string_view whole = trim(text);
  const std::string start(whole.substr(0, kLongestStart));
  if (RE2::PartialMatch(start, kPointer)) return true;
  const bool is_markup = RE2::PartialMatch(start, kMarkup);
  if (is_markup && RE2::PartialMatch(std::string(whole), kRefusal)) return true;
  return RE2::PartialMatch(name, kNameOfABinaryFile) &&
         (is_markup ? !contains(lower_case(whole), "<table")
                    : split(whole, '\n').size() <= kMostLinesOfAPointer &&
                          !RE2::PartialMatch(start, kFigure));
}

bool is_own_report(std::string_view bytes) {
  const auto has = [&](std::string_view mark) { return contains(bytes, mark); };
  if (bytes.starts_with('{')) {
    return has(R"("name": "ratecheck")") ||
           (has(R"("schema")") && (has(R"("findings")") || has(R"("unrecognized")")));
  }
  if (bytes.starts_with("<?xml")) return has(R"(<testsuites name="ratecheck")");
  if (bytes.starts_with("<!doctype html>"))
    return has(R"(<meta name="generator" content="ratecheck")");
  if (!bytes.starts_with("PK")) {
    return bytes.starts_with("# Objection letter (draft)") ||
           trim(bytes).ends_with("The workbook and the JSON say why.") ||
           (has("Findings: ") && has(" no longer checked, "));
  }
  try {
    ReadBudget budget({.inflated_bytes = kMegabyte});
    ZipArchive archive("", bytes, budget);
    return office_creator(archive) == "ratecheck" && sheets_added_to_own_workbook(archive).empty();
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace ratecheck
