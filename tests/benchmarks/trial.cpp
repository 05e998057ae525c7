#include "benchmarks/trial.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "benchmarks/edits.h"
#include "derive/inference.h"
#include "derive/triangle.h"
#include "figure/strings.h"
#include "read/filing_reader.h"
#include "vocabulary/pattern.h"

namespace ratecheck::benchmarks {
namespace {

// Several figures may stand within one cell's text.
using Spot = std::pair<Place, double>;

Spot spot_in(const Figure& figure) {
  return {figure.place, std::abs(figure.cell.number.value / figure.cell.unit)};
}

bool counts(const Finding& finding) { return finding.severity != Severity::note; }

std::string figures_of(const Finding& finding, const Figures& figures) {
  std::string text = finding.recomputed_text;
  for (const Citation& citation : finding.citations) text += figures[citation.figure].cell.text;
  return text;
}

const Cell* number_at(const Page& page, std::size_t row, int column) {
  const Cell* cell = row < page.rows.size() ? page.rows[row].at(column) : nullptr;
  return cell != nullptr && cell->kind == CellKind::number ? cell : nullptr;
}

// A table that no template describes is known by its shape.
std::string shape_of(const Grid& grid) {
  const auto any = [&](auto test) {
    return std::ranges::any_of(grid.rows, test) || std::ranges::any_of(grid.columns, test);
  };
  if (is_by_age(grid)) return "inferred: by age";
  const char* by = any([](const TableLine& line) { return line.period.has_value(); })
                       ? "inferred: by period"
                       : "inferred: by class or item";
  return by + std::string(
                  any([](const TableLine& line) { return !line.tag.empty(); }) ? ", numbered" : "");
}

std::map<const Row*, std::string> exhibits_in(const Review& review) {
  std::map<const Row*, std::string> exhibits;
  for (const Figure& figure : review.figures().all()) {
    if (figure.field->name.find(' ') == std::string::npos)
      exhibits.emplace(figure.place.row, figure.field->exhibit);
  }
  for (const Grid& grid : review.recognition.grids) {
    const std::string shape = shape_of(grid);
    for (const TableLine& row : grid.rows) exhibits.emplace(row.place.row, shape);
  }
  return exhibits;
}

}  // namespace

Subject::Subject(const std::filesystem::path& path, const Packs& packs)
    : path_(path), review_(read_filing({path}), packs) {
  const auto exhibits = exhibits_in(review_);
  std::set<Spot> checked;
  for (const FigureId id : review_.checked) checked.insert(spot_in(review_.figures()[id]));
  std::set<Spot> recomputed;
  for (const Check& check : review_.checks.made) {
    if (check.is_equation() && check.figure)
      recomputed.insert(spot_in(review_.figures()[*check.figure]));
  }
  std::set<Spot> disputed;
  for (const Finding& finding : review_.findings) {
    before_[finding.id] = figures_of(finding, review_.figures());
    for (const Citation& citation : finding.citations)
      disputed.insert(spot_in(review_.figures()[citation.figure]));
  }
  for (const Document& document : review_.documents) {
    for (const Page& page : document.pages) {
      for (std::size_t index = 0; index < page.rows.size(); ++index) {
        const Row& row = page.rows[index];
        for (const Cell& cell : row.cells) {
          const Place place{&document, &page, &row, cell.column};
          if (cell.kind == CellKind::text) add_sentence(place, cell.text);
          if (cell.kind != CellKind::number || row.cells.size() < 2) continue;
          const Cell* below = number_at(page, index + 1, cell.column);
          const auto exhibit = exhibits.find(&row);
          targets_.push_back({.place = place,
                              .cell = cell,
                              .neighbour = below ? below : number_at(page, index - 1, cell.column),
                              .exhibit = exhibit == exhibits.end() ? "not read" : exhibit->second});
        }
      }
    }
  }
  const auto spot = [](const Target& target) {
    return Spot(target.place, std::abs(target.cell.number.value));
  };
  std::erase_if(targets_, [&](const Target& target) { return disputed.contains(spot(target)); });
  for (Target& target : targets_) {
    target.checked = checked.contains(spot(target));
    target.recomputed = recomputed.contains(spot(target));
  }
}

// A bare whole number in a sentence is a year, a count or a reference, and is not drawn.
void Subject::add_sentence(const Place& place, const std::string& text) {
  static const Pattern kWord("[a-z]{2}| = ");
  if (!kWord.matches(text)) return;
  for (const std::string_view word : split(text, " ")) {
    const std::string_view bare = trim(word, "()[],;:\"");
    const std::string_view digits = bare.ends_with('.') ? bare.substr(0, bare.size() - 1) : bare;
    const Cell cell = digits.empty() ? Cell() : cell_from_text(place.column, digits);
    if (cell.kind == CellKind::number && digits.find_first_of(".,%$") != kNpos)
      targets_.push_back({.place = place,
                          .cell = cell,
                          .offset = static_cast<std::size_t>(digits.data() - text.data()),
                          .exhibit = "sentences"});
  }
}

std::optional<std::vector<Document>> Subject::changed(const Target& target,
                                                      const std::string& text) const {
  const Place& place = target.place;
  std::vector<Document> documents = review_.documents;
  Document& document = documents[static_cast<std::size_t>(place.document - &review_.documents[0])];
  if (document.format != "pdf" && !target.offset) {
    const auto file = is_directory(path_) ? path_ / document.file : path_;
    const auto bytes = document.format == "xlsx" ? edited_workbook(file, place, text)
                                                 : edited_text(file, place, text);
    if (!bytes) return std::nullopt;
    document = read_document(document.file, *bytes);
    return documents;
  }
  Page& page = document.pages[static_cast<std::size_t>(place.page - &place.document->pages[0])];
  Row& row = page.rows[static_cast<std::size_t>(place.row - &place.page->rows[0])];
  Cell& cell =
      row.cells[static_cast<std::size_t>(place.row->at(place.column) - &place.row->cells[0])];
  if (target.offset) {
    cell.text.replace(*target.offset, target.cell.text.size(), text);
  } else {
    cell.text = text;
    cell.number = *parse_number(text);
  }
  return documents;
}

std::optional<Outcome> Subject::review_with(const Target& target, const std::string& text) const {
  auto documents = changed(target, text);
  if (!documents) return std::nullopt;
  const Review review(std::move(*documents), review_.packs);
  // A template may read the figure without its currency sign, so texts are not compared.
  const double value = std::abs(parse_number(text)->value);
  const auto disputes_target = [&](const Citation& citation) {
    const Figure& figure = review.figures()[citation.figure];
    return citation.role != Citation::Role::consequence &&
           std::abs(figure.cell.number.value / figure.cell.unit) == value &&
           figure.place.document->file == target.place.document->file &&
           figure.place.page->number == target.place.page->number &&
           figure.place.page->sheet == target.place.page->sheet &&
           figure.place.row->number == target.place.row->number;
  };
  Outcome outcome;
  for (const Finding& finding : review.findings) {
    const auto earlier = before_.find(finding.id);
    const bool is_new = earlier == before_.end();
    if (!counts(finding) || (!is_new && earlier->second == figures_of(finding, review.figures())))
      continue;
    const bool here = std::ranges::any_of(finding.citations, disputes_target);
    outcome.caught = true;
    outcome.at_figure |= here;
    outcome.named_first |= here && disputes_target(finding.citations.front());
    if (is_new || here) ++outcome.findings;
    if (is_new || here) outcome.first += " [" + finding.rule->id + "] " + finding.problem;
  }
  return outcome;
}

}  // namespace ratecheck::benchmarks
