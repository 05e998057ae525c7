#include "benchmarks/trial.h"

#include <algorithm>
#include <fstream>
#include <set>

#include "figure/characters.h"
#include "read/filing_reader.h"

namespace ratecheck::benchmarks {
namespace {

bool counts(const Finding& finding) { return finding.rule->severity != Severity::note; }

std::string figures_of(const Finding& finding, const Figures& figures) {
  std::string text = finding.recomputed_text;
  for (const Citation& citation : finding.citations) text += figures[citation.figure].cell.text;
  return text;
}

const Cell* number_at(const Page& page, std::size_t row, int column) {
  const Cell* cell = row < page.rows.size() ? page.rows[row].at(column) : nullptr;
  return cell != nullptr && cell->kind == CellKind::number ? cell : nullptr;
}

// Where the line prints the target, counting earlier cells of the same text.
std::size_t position_in(const std::string& line, const Target& target) {
  const std::string& text = target.cell->text;
  auto earlier = std::ranges::count_if(target.place.row->cells, [&](const Cell& cell) {
    return cell.column < target.cell->column && cell.text == text;
  });
  const auto joins = [&](std::size_t at) {
    return at < line.size() && (is_digit(line[at]) || is_letter(line[at]) ||
                                std::string_view(".,-/%($").find(line[at]) != std::string::npos);
  };
  std::size_t at = line.find(text);
  while (at != std::string::npos && (joins(at - 1) || joins(at + text.size()) || earlier-- > 0))
    at = line.find(text, at + 1);
  return at;
}

std::optional<std::string> edited(const std::filesystem::path& file, const Target& target,
                                  const std::string& text) {
  std::ifstream input(file, std::ios::binary);
  std::string bytes;
  int number = 0;
  for (std::string line; std::getline(input, line); bytes += line + '\n') {
    if (++number != target.place.row->number) continue;
    std::size_t at = position_in(line, target);
    if (at == std::string::npos) return std::nullopt;
    // Figures are set to the right, so the right edge stays.
    std::size_t width = target.cell->text.size();
    for (; width < text.size() && at > 2 && line.compare(at - 3, 3, "   ") == 0; ++width) --at;
    line.replace(at, width, std::string(width - std::min(width, text.size()), ' ') + text);
  }
  return bytes;
}

}  // namespace

Subject::Subject(const std::filesystem::path& path, const Packs& packs)
    : path_(path), review_(read_filing({path}), packs) {
  std::map<Place, const Figure*> found;
  for (const Figure& figure : review_.figures().all()) {
    if (!figure.in_prose) found.emplace(figure.place, &figure);
  }
  std::set<Place> disputed;
  for (const Finding& finding : review_.findings) {
    before_[finding.id] = figures_of(finding, review_.figures());
    for (const Citation& citation : finding.citations)
      disputed.insert(review_.figures()[citation.figure].place);
  }
  for (const Document& document : review_.documents) {
    for (const Page& page : document.pages) {
      for (std::size_t index = 0; index < page.rows.size(); ++index) {
        const Row& row = page.rows[index];
        for (const Cell& cell : row.cells) {
          const Place place{&document, &page, &row, cell.column};
          if (cell.kind != CellKind::number || row.cells.size() < 2 || disputed.contains(place))
            continue;
          const Cell* below = number_at(page, index + 1, cell.column);
          Target target{place, &cell, below ? below : number_at(page, index - 1, cell.column),
                        "no template"};
          if (const auto entry = found.find(place); entry != found.end()) {
            const Field& field = *entry->second->field;
            target.checked = review_.checked.contains(entry->second->id);
            if (field.name.find(' ') == std::string::npos) target.exhibit = field.exhibit;
          }
          targets_.push_back(std::move(target));
        }
      }
    }
  }
}

std::optional<std::vector<Document>> Subject::changed(const Target& target,
                                                      const std::string& text) const {
  const Place& place = target.place;
  std::vector<Document> documents = review_.documents;
  Document& document = documents[static_cast<std::size_t>(place.document - &review_.documents[0])];
  if (document.format == "text" || document.format == "markdown") {
    const auto bytes = edited(is_directory(path_) ? path_ / document.file : path_, target, text);
    if (!bytes) return std::nullopt;
    document = read_document(document.file, *bytes);
    return documents;
  }
  Page& page = document.pages[static_cast<std::size_t>(place.page - &place.document->pages[0])];
  Row& row = page.rows[static_cast<std::size_t>(place.row - &place.page->rows[0])];
  Cell& cell = row.cells[static_cast<std::size_t>(target.cell - &place.row->cells[0])];
  cell.text = text;
  cell.number = *parse_number(text);
  return documents;
}

std::optional<Outcome> Subject::review_with(const Target& target, const std::string& text) const {
  auto documents = changed(target, text);
  if (!documents) return std::nullopt;
  const Review review(std::move(*documents), review_.packs);
  const auto disputes_target = [&](const Citation& citation) {
    const Figure& figure = review.figures()[citation.figure];
    return citation.role != Citation::Role::consequence && figure.cell.text == text &&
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
