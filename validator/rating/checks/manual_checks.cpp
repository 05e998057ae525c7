#include "rating/checks/manual_checks.h"

#include <re2/re2.h>

#include "figure/strings.h"

namespace ratecheck {

ManualChecks::ManualChecks(std::span<const Document> documents, const ManualReview& review,
                           std::span<const Grid> grids, std::span<const Sentence> sentences,
                           Figures& figures, Inference& inference)
    : documents(documents), review(review), figures(figures), inference(inference) {
  for (const Document& document : documents) {
    if (holds_a_manual(document, vocabulary()) && !has_bundled_manual(document.pages))
      manuals_.insert(&document);
  }
  for (const Grid& grid : grids) {
    if (!grid.is_rearranged && !is_in_manual(grid.rows[0].place)) exhibits.push_back(&grid);
  }
  for (const Sentence& sentence : sentences) {
    if (!is_in_manual(sentence.lines.begin()->second)) statements.push_back(&sentence);
  }
}

bool ManualChecks::is_in_manual(const Place& place) const {
  return manuals_.contains(place.document) || place.row->in_manual;
}

std::optional<FigureId> ManualChecks::figure_at(const Place& place, const std::string& title,
                                                const std::string& exhibit) {
  if (place.row == nullptr || place.row->at(place.column) == nullptr) return std::nullopt;
  const std::vector<Page>& pages = place.document->pages;
  if (std::ranges::none_of(pages, [&](const Page& page) { return &page == place.page; }))
    return std::nullopt;
  const Field& field = figures.loose_field(title, exhibit, FieldType::number);
  return figures.identify({.field = &field,
                           .keys = Keys(field.dimensions.size()),
                           .place = place,
                           .cell = *place.row->at(place.column)});
}

void ManualChecks::require(const Place& place, bool holds, const std::string& group,
                           std::string_view kind, std::string says) {
  if (const auto figure = figure_at(place, "entry", "the manual"))
    inference.require(*figure, holds, group, kind, std::move(says));
}

bool has_base_rates(const RateTable& table, const RateColumn& column) {
  const auto is_so_headed = [](const RateColumn& own) { return own.name.is(concepts::kBaseRate); };
  if (std::ranges::any_of(table.columns, is_so_headed)) return is_so_headed(column);
  if (column.name.is(concepts::kLimit) || column.name.is(concepts::kDeductible)) return false;
  // A table with no title of its own takes that of the one before, but factors have a base of 1.
  const auto index = static_cast<std::size_t>(
      std::ranges::find(table.columns, column.name.text,
                        [](const RateColumn& own) { return own.name.text; }) -
      table.columns.begin());
  const auto is_one = [&](const RateRow& row) {
    return index < row.size() && row[index].number && row[index].number->value == 1;
  };
  return table.name.is(concepts::kBaseRate) && !column.name.is(concepts::kRatingFactor) &&
         std::ranges::none_of(table.rows, is_one);
}

std::vector<StatedChange> changes_stated_in(const Sentence& sentence, const std::string& title,
                                            Figures& figures) {
  static const Pattern kJoint(R"([,;] | and | while | but )");
  static const Pattern kFall(R"(decreas|reduc|lower|\bfalls?\b|\bdown\b|\bcut\b)");
  static const Pattern kRise(R"(increas|\braise|\brises?\b|\bup\b)");
  std::vector<StatedChange> changes;
  double sign = 1;
  for (std::string_view rest = sentence.text; !rest.empty();) {
    // A clause runs to the first joint after its percentage.
    const std::size_t percent = rest.find('%');
    if (percent == kNpos) break;
    const auto joint = kJoint.find(rest.substr(percent));
    const std::string_view clause = rest.substr(0, rest.size() - (joint ? joint->rest.size() : 0));
    rest.remove_prefix(clause.size());
    if (kFall.matches(clause) != kRise.matches(clause)) sign = kFall.matches(clause) ? -1 : 1;
    std::vector<StatedNumber> numbers = numbers_in(clause);
    std::erase_if(numbers, [](const StatedNumber& stated) { return !stated.number.style.percent; });
    if (numbers.size() != 1) continue;
    const auto figure = sentence.figure_at(clause.substr(numbers[0].offset, numbers[0].text.size()),
                                           title, figures);
    if (figure)
      changes.push_back(
          {*figure, std::string(clause), is_one_of(numbers[0].text[0], "+-") ? 1 : sign});
  }
  return changes;
}

}  // namespace ratecheck
