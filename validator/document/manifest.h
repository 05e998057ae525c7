// What the user says about a filing that its files do not show. docs/manifest.md has the XML.
#pragma once

#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"

namespace ratecheck {

// Cells of one file. Each `where` in this file is the place in the manifest, for messages.
struct CellRange {
  static constexpr int kNoEnd = std::numeric_limits<int>::max();

  std::string where;
  std::string file;
  std::string sheet;
  int page = 0;
  int first_row = 1;
  int last_row = kNoEnd;
  int first_column = 0;
  int last_column = kNoEnd;
};

struct ExhibitRange {
  CellRange cells;
  std::string template_id;
  std::string title;
  std::string coverage;
};

struct Manifest {
  struct File {
    std::string where;
    std::string pattern;  // A file or a folder, from the manifest's folder. It may hold * and ?.
  };
  // Carried as written.
  struct Assumption {
    std::string where;
    std::string name;
    std::string coverage;
    std::string value;
  };

  // The rows or columns with this label, in the file, sheet or page if one is given.
  struct NamedLine {
    std::string where;
    bool is_row = false;
    std::string label;
    std::string concept_id;
    std::string file;
    std::string sheet;
    int page = 0;
  };

  std::string company;
  std::string kind;  // Of filing, as a pack names it.
  std::string kind_where;
  std::string state;  // In full, as "New York".
  std::string line;
  int policy_term = 0;  // In months.
  std::vector<File> files;
  std::vector<ExhibitRange> exhibits;
  std::vector<CellRange> thousands;
  std::vector<std::vector<std::string>> coverages;  // The names of each.
  std::vector<NamedLine> named_lines;
  std::vector<Assumption> assumptions;
};

// An empty one if the filing has none.
const Manifest& manifest_of(std::span<const Document> documents);

// "New York" for "NY", "new york" or "new-york", and "" for what names no state.
std::string_view state_named(std::string_view text);

// "NY" for "New York".
std::string_view postal_code_of(std::string_view state);

}  // namespace ratecheck
