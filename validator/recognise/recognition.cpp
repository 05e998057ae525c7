#include "recognise/recognition.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "document/manifest.h"
#include "document/parallel.h"
#include "figure/flat_hash.h"
#include "recognise/form/page_breaks.h"
#include "recognise/form/table_reader.h"
#include "recognise/form/value_reader.h"
#include "recognise/grid_figures.h"
#include "recognise/named_lines.h"
#include "recognise/own_coverages.h"
#include "recognise/passage/passage.h"
#include "recognise/quantity_reader.h"
#include "table/table_finder.h"

namespace ratecheck {
namespace {

constexpr std::size_t kSubtitleLines = 3;

std::optional<std::string> subtitle_of(const ExhibitKey& key, const Section& section) {
  std::string rest = label_of(section.layout->starts.find(section.title)->rest);
  if (!rest.empty() && !key.skip.matches(rest)) return rest;
  for (const Line& line :
       section.lines.subspan(1, std::min(kSubtitleLines, section.lines.size() - 1))) {
    if (line.has_figures || line.labels.size() > 1) break;
    const std::string& label = line.labels[0];
    if (!label.empty() && !key.skip.matches(label) && !section.title.ends_with(label)) return label;
  }
  return std::nullopt;
}

class Recognizer {
 public:
  Recognizer(const Schema& schema, const Manifest& manifest) : result_{Figures(schema)} {
    for (const auto& names : manifest.coverages) coverages_.add_synonyms(names);
  }

  // Those that name the coverages come first.
  void read_all(std::span<const Section> sections) {
    for (const int rank : {1, 2, 0}) {
      for (const Section& section : sections) {
        if (section.layout->naming_rank == rank) read(section);
      }
      coverages_.close_list();
    }
  }

  // A rule of another pack may still ask whether the filing has such a title.
  void note_heading(const Section& section) {
    const Field& heading = *section.layout->heading;
    result_.figures.add({.field = &heading,
                         .keys = Keys(heading.dimensions.size()),
                         .place = section.lines[0].place,
                         .cell = {.text = section.title}});
  }

  Recognition finish() {
    result_.coverages = coverages_.all();
    return std::move(result_);
  }

 private:
  void read(const Section& section) {
    Units units(section);
    Reading reading{result_.figures, coverages_, {}, units};
    const ExhibitRange* declared = section.lines[0].place.page->declared;
    for (const ExhibitKey& layout : section.layout->keys) {
      auto key = declared != nullptr ? declared_key(layout, section, *declared)
                                     : exhibit_key(layout, section);
      if (!key) return;
      reading.exhibit_keys.push_back(std::move(*key));
    }
    const std::size_t before = result_.figures.all().size();
    const Place place = section.lines[0].place;
    read_tables(frames_in(section), reading);
    for (const FoundValue& value : values_in(section)) read_value(value, reading);
    units.refuse_if_unclear();
    const auto& all = result_.figures.all();
    const auto count = std::count_if(
        all.begin() + static_cast<std::ptrdiff_t>(before), all.end(), [](const Figure& figure) {
          return figure.cell.kind == CellKind::number && !figure.is_blank();
        });
    const bool expects_figures = !section.layout->tables.empty();
    if (declared != nullptr && expects_figures && all.size() == before) {
      throw InputError(declared->cells.where,
                       fmt::format("the range has none of the figures of {}. It must include the "
                                   "headings that the template looks for",
                                   section.layout->title));
    }
    reading.add(*section.layout->heading, {}, place, {.text = section.title});
    result_.exhibits.push_back({section.layout, place,
                                section.layout->heading->coverage(reading.exhibit_keys),
                                section.title, static_cast<std::size_t>(count)});
  }

  std::optional<Key> declared_key(const ExhibitKey& layout, const Section& section,
                                  const ExhibitRange& range) {
    const bool is_coverage = layout.dimension->type == KeyType::coverage;
    if (is_coverage && !range.coverage.empty())
      return Key{.text = coverages_.resolve(range.coverage)};
    if (layout.from != ExhibitKey::From::subtitle) {
      if (auto key = exhibit_key(layout, section)) return key;
    } else if (const auto sole = coverages_.sole()) {
      return Key{.text = *sole};
    }
    throw InputError(range.cells.where,
                     fmt::format("the range does not say which {} it is for. Give {}=\"...\"",
                                 layout.dimension->name, is_coverage ? "coverage" : "title"));
  }

  std::optional<Key> exhibit_key(const ExhibitKey& layout, const Section& section) {
    const bool is_coverage = layout.dimension->type == KeyType::coverage;
    std::optional<Key> key;
    if (layout.from == ExhibitKey::From::subtitle) return coverage_of_page(layout, section);
    if (layout.from == ExhibitKey::From::title) {
      key = parse_named_key(layout, section.title);
    } else if (const auto text = text_beside(layout.label, section)) {
      key = parse_key({layout.dimension, {}, layout.names}, *text);
    }
    if (!is_coverage) return key;
    // A form that lists several coverages must not be folded into the first it met.
    const auto sole = section.layout->naming_rank == 1 ? std::nullopt : coverages_.sole();
    if (sole) return Key{.text = *sole};
    return Key{.text = coverages_.resolve(key ? key->text : "All coverages")};
  }

  // The page heading names the line, which several coverages may share. A page with no subtitle
  // therefore follows the page before it, unless its heading names something else.
  std::optional<Key> coverage_of_page(const ExhibitKey& layout, const Section& section) {
    std::optional<std::string> coverage;
    if (const auto subtitle = subtitle_of(layout, section)) {
      const bool only_one =
          coverages_.sole() && (last_subtitle_.empty() || last_subtitle_ == *subtitle);
      coverage = only_one ? coverages_.sole() : coverages_.resolve(*subtitle);
      if (last_subtitle_.empty()) last_subtitle_ = *subtitle;
    }
    const auto heading =
        section.above.empty() ? std::nullopt : coverages_.find(section.above.back().text());
    if (!coverage) coverage = !heading || heading == last_heading_ ? last_coverage_ : heading;
    if (!coverage) coverage = coverages_.sole();
    if (!coverage && !section.above.empty())
      coverage = coverages_.resolve(section.above.back().text());
    last_heading_ = heading;
    last_coverage_ = coverage;
    return coverage ? std::optional(Key{.text = *coverage}) : std::nullopt;
  }

  Recognition result_;
  CoverageNames coverages_;
  std::string last_subtitle_;
  std::optional<std::string> last_heading_;
  std::optional<std::string> last_coverage_;
};

// A range has no title line, so `lines` gains a blank one.
Section declared_section(std::vector<Line>& lines, std::span<const Template> templates) {
  const ExhibitRange& range = *lines[0].place.page->declared;
  const auto layout = std::ranges::find(templates, range.template_id, &Template::id);
  // One that reads line by line finds its own exhibits.
  if (layout == templates.end() || layout->passages) {
    std::string ids;
    for (const Template& known : templates) ids += known.passages ? "" : " " + known.id;
    throw InputError(range.cells.where, fmt::format("there is no template \"{}\"; there are:{}",
                                                    range.template_id, ids));
  }
  lines.insert(lines.begin(), {lines[0].place, std::vector<std::string>(lines[0].labels.size())});
  return {&*layout, range.title.empty() ? layout->title : range.title, {}, lines};
}

// In reading order: the files and pages that were not read, and the tables that no template took.
std::vector<Unrecognized> unrecognized_in(std::span<const Document> documents,
                                          std::span<const Grid> grids) {
  std::multimap<const Page*, const Grid*> grids_by_page;
  for (const Grid& grid : grids) {
    if (!grid.is_rearranged) grids_by_page.emplace(grid.page(), &grid);
  }
  std::vector<Unrecognized> list;
  for (const Document& document : documents) {
    if (!document.unread.empty())
      list.push_back({{.file = document.file}, document.file, document.unread});
    for (const Page& page : document.pages) {
      if (!page.unread.empty())
        list.push_back({locate({&document, &page}, ""), document.file, page.unread});
      for (auto [entry, end] = grids_by_page.equal_range(&page); entry != end; ++entry) {
        const Grid& grid = *entry->second;
        Unrecognized table{locate(grid.columns[0].place.row == nullptr ? grid.rows[0].place
                                                                       : grid.columns[0].place,
                                  ""),
                           grid.titles.empty() ? grid.name : grid.titles.back(),
                           "no template, formula or relation fits this table"};
        for (const std::vector<Place>& places : grid.places) {
          for (const Place& place : places) {
            if (place.row != nullptr && place.row->cells.size() > 1) table.add(place);
          }
        }
        if (table.figures > 1) list.push_back(std::move(table));
      }
    }
  }
  return list;
}

// The tables of which no template took a figure.
void find_grids(std::span<const Document> documents, Vocabulary vocabulary, Recognition& result) {
  FlatSet<const Row*> taken;
  for (const Figure& figure : result.figures.all()) {
    if (figure.cell.kind != CellKind::text && !figure.field->leaves_table_open)
      taken.insert(figure.place.row);
  }
  const Manifest& manifest = manifest_of(documents);
  for (const std::vector<std::string>& names : manifest.coverages) vocabulary.add_coverage(names);
  const auto is_taken = [&](const Row& row) { return taken.contains(&row); };
  std::vector<Table> tables = find_tables(documents, vocabulary, is_taken);
  // What is a coverage decides how tables are grouped and titled, so they are found again.
  if (add_own_coverages(tables, vocabulary)) tables = find_tables(documents, vocabulary, is_taken);
  apply_named_lines(manifest, vocabulary, tables);
  for (Table& table : tables)
    result.grids.push_back(grid_of(std::move(table), vocabulary, result.figures));
}

}  // namespace

Recognition recognize(std::span<const Document> documents, std::span<const Template> templates,
                      const Schema& schema, std::span<const PackScope> packs) {
  std::vector<std::vector<Line>> own_lines(documents.size());
  std::vector<std::vector<Line>> joined_lines(documents.size());
  std::vector<std::vector<Section>> own_sections(documents.size());
  in_parallel(documents.size(), [&](std::size_t i) {
    own_lines[i] = lines_of(documents[i]);
    own_sections[i] = sections_of(own_lines[i], templates);
    if (own_sections[i].empty()) return;
    joined_lines[i] = without_page_breaks(own_lines[i], schema.vocabulary());
    if (!joined_lines[i].empty()) own_sections[i] = sections_of(joined_lines[i], templates);
  });
  std::vector<std::vector<Line>> lines;
  std::vector<Section> sections;
  for (std::size_t i = 0; const Document& document : documents) {
    lines.push_back(std::move(own_lines[i]));
    std::ranges::move(own_sections[i++], std::back_inserter(sections));
    for (const Page& page : document.pages) {
      if (page.declared == nullptr) continue;
      sections.push_back(declared_section(lines.emplace_back(lines_of(document, page)), templates));
    }
  }
  const Manifest& manifest = manifest_of(documents);
  std::vector<const Template*> by_line;
  std::set<std::string> with_exhibits;
  for (const Template& layout : templates) {
    if (!has_passages(layout, lines)) continue;
    by_line.push_back(&layout);
    with_exhibits.insert(layout.pack);
  }
  for (const Section& section : sections) with_exhibits.insert(section.layout->pack);
  Filing filing = identify_filing(lines, manifest, schema.vocabulary());
  choose_packs(filing, packs, with_exhibits, lines, manifest);
  const auto left_out = std::ranges::stable_partition(sections, [&](const Section& section) {
    return filing.why_not(section.layout->pack).empty() ||
           section.lines[0].place.page->declared != nullptr;
  });

  Recognizer recognizer(schema, manifest);
  recognizer.read_all({sections.begin(), left_out.begin()});
  for (const Section& section : left_out) recognizer.note_heading(section);
  Recognition result = recognizer.finish();
  result.filing = std::move(filing);
  for (const Template* layout : by_line) {
    if (result.filing.why_not(layout->pack).empty()) read_passages(*layout, lines, result);
  }
  std::ranges::stable_sort(result.exhibits, {}, &Exhibit::place);

  find_grids(documents, schema.vocabulary(), result);
  result.unrecognized = unrecognized_in(documents, result.grids);
  for (const Template& layout : templates) read_quantities(layout, result.grids, result.figures);
  return result;
}

}  // namespace ratecheck
