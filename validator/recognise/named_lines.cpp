#include "recognise/named_lines.h"

#include <fmt/format.h>

#include "document/input_error.h"
#include "figure/characters.h"
#include "table/rows.h"

namespace ratecheck {
namespace {

bool is_in_scope(const Manifest::NamedLine& named, const Place& place) {
  const std::string& file = place.document->file;
  return (named.file.empty() || file == named.file || file.ends_with("/" + named.file) ||
          named.file.ends_with("/" + file)) &&
         (named.sheet.empty() || lower_case(named.sheet) == lower_case(place.page->sheet)) &&
         (named.page == 0 || named.page == place.page->number);
}

}  // namespace

void apply_named_lines(const Manifest& manifest, const Vocabulary& vocabulary,
                       std::span<Table> tables) {
  for (const Manifest::NamedLine& named : manifest.named_lines) {
    if (!vocabulary.has_concept(named.concept_id)) {
      throw InputError(named.where,
                       fmt::format("there is no concept \"{}\". The manual's page on the "
                                   "vocabulary lists them",
                                   named.concept_id));
    }
    const Words label = words_in(named.label);
    bool found = false;
    for (Table& table : tables) {
      for (TableLine& line : named.is_row ? table.rows : table.columns) {
        if (words_in(line.label) != label || !is_in_scope(named, line.place)) continue;
        vocabulary.impose(named.concept_id, line.meaning);
        find_roles(table);
        found = true;
      }
    }
    if (!found) {
      throw InputError(named.where,
                       fmt::format("no table has a {} labelled \"{}\". `ratecheck inspect "
                                   "--tables` lists the labels",
                                   named.is_row ? "row" : "column", named.label));
    }
  }
}

}  // namespace ratecheck
