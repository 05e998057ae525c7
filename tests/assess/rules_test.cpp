// Every shipped rule has a clean and a firing example, made from the invented filing.
#include <gtest/gtest.h>
#include <re2/re2.h>

#include <map>
#include <set>

#include "assess/reviews.h"
#include "read/filing_reader.h"
#include "support/files.h"

namespace ratecheck {
namespace {

using Outcome = RuleStatus::Outcome;
using Texts = std::map<std::string, std::string>;

Texts texts_of(const std::string& fixture) {
  Texts texts;
  for (const auto& file : files_of({testing::source_path("fixtures/" + fixture)})) {
    texts[file.filename().string()] = testing::contents(file);
  }
  return texts;
}

std::vector<Document> documents_of(const Texts& texts) {
  std::vector<Document> documents;
  for (const auto& [name, text] : texts) documents.push_back(read_document(name, text));
  return documents;
}

Outcome outcome_of(const Review& review, const Rule* rule) {
  return std::ranges::find(review.statuses, rule, &RuleStatus::rule)->outcome;
}

void apply_edits(pugi::xml_node example, const char* stage, Texts& texts) {
  for (const pugi::xml_node edit : example.children(stage)) {
    EXPECT_GT(RE2::GlobalReplace(&texts[edit.attribute("file").value()],
                                 edit.attribute("find").value(), edit.attribute("put").value()),
              0)
        << edit.attribute("find").value();
  }
}

// A book is no part of the filing.
Outcome outcome_for(Texts texts, pugi::xml_node example, const Rule* rule) {
  texts.erase("book.csv");
  ManualRequest rating;
  if (const pugi::xml_attribute book = example.attribute("book"))
    rating.book = testing::source_path("fixtures") / book.value();
  return outcome_of(
      Review(documents_of(texts), shipped_packs(), {}, kUsualMateriality, std::move(rating)), rule);
}

void try_written_examples(std::set<const Rule*>& covered) {
  pugi::xml_document examples;
  ASSERT_TRUE(examples.load_file(testing::source_path("tests/assess/rule_examples.xml").c_str()));
  for (const pugi::xml_node example : examples.document_element().children("example")) {
    const Rule* rule = shipped_packs().book().find(example.attribute("rule").value());
    ASSERT_NE(rule, nullptr) << example.attribute("rule").value();
    SCOPED_TRACE(rule->id);
    const std::string fixture = example.attribute("fixture").as_string("california-clean");
    Texts texts = example.child("file") ? Texts{} : texts_of(fixture);
    for (const pugi::xml_node file : example.children("file"))
      texts[file.attribute("name").value()] = file.text().get();
    apply_edits(example, "clean", texts);
    EXPECT_EQ(outcome_for(texts, example, rule),
              example.attribute("of-failures") ? Outcome::skipped : Outcome::passed);
    apply_edits(example, "fires", texts);
    EXPECT_EQ(outcome_for(texts, example, rule), Outcome::failed);
    covered.insert(rule);
  }
}

// The clean filing with one figure moved well clear of its rounding.
std::vector<Document> with_moved(const Review& clean, const Figure& figure, std::string& text) {
  std::vector<Document> documents = clean.documents;
  const Place& place = figure.place;
  Row& row = documents[static_cast<std::size_t>(place.document - clean.documents.data())]
                 .pages[0]
                 .rows[static_cast<std::size_t>(place.row - place.page->rows.data())];
  Cell& cell = *std::ranges::find(row.cells, place.column, &Cell::column);
  const PrintedNumber& number = figure.cell.number;
  text = format_number(number.value * 1.13 + (number.value < 0 ? -12 : 12) * number.radius(),
                       number.style);
  cell =
      cell_from_text(cell.column, std::string(cell.text).replace(cell.text.find(figure.cell.text),
                                                                 figure.cell.text.size(), text));
  return documents;
}

// For each equation, moving a figure that it checks must give one finding, at that figure.
void try_moved_figures(const std::string& fixture, std::set<const Rule*>& covered) {
  const Review clean(documents_of(texts_of(fixture)), shipped_packs());
  ASSERT_TRUE(clean.findings.empty());
  std::map<const Statement*, const Check*> samples;
  for (const Check& check : clean.checks.made) {
    if (!check.is_equation() || !check.figure ||
        clean.figures()[*check.figure].cell.kind != CellKind::number)
      continue;
    const Check*& sample = samples[check.statement];
    if (sample == nullptr || std::abs(check.filed.value()) > std::abs(sample->filed.value()))
      sample = &check;
  }
  for (const auto& [statement, check] : samples) {
    const Figure& figure = clean.figures()[*check->figure];
    SCOPED_TRACE(statement->source + " at " + figure.location().where());
    std::string text;
    const Review review(with_moved(clean, figure, text), shipped_packs());
    // What is inferred fails under a graver rule where its fellows bear it out.
    const Rule* rule = statement->inferred.empty() || review.findings.empty() ||
                               outcome_of(review, check->rule) == Outcome::failed
                           ? check->rule
                           : review.findings[0].rule;
    EXPECT_EQ(outcome_of(review, rule), Outcome::failed);
    covered.insert(rule);

    // A change beyond the permitted range or its support is a finding of its own, whatever its
    // cause.
    std::vector<std::string> places;
    for (const Finding& finding : review.findings) {
      if (finding.faults[0].check->statement->uses_corrections() ||
          finding.rule->category == "selection")
        continue;
      const Location first = review.figures()[finding.citations[0].figure].location();
      places.push_back(first.where() + " " + first.text);
    }
    EXPECT_EQ(places, std::vector{figure.location().where() + " " + text});
  }
}

void try_workbook_formulas(std::set<const Rule*>& covered) {
  const auto fixture = [](const char* name) {
    return read_filing({testing::source_path("fixtures") / name});
  };
  const Review clean(fixture("formulas-clean.xlsx"), shipped_packs());
  const Review faulty(fixture("formulas-faulty.xlsx"), shipped_packs());
  for (const Rule& rule : shipped_packs().book().rules) {
    if (rule.category != "formulas") continue;
    EXPECT_EQ(outcome_of(clean, &rule), Outcome::passed) << rule.id;
    EXPECT_EQ(outcome_of(faulty, &rule), Outcome::failed) << rule.id;
    covered.insert(&rule);
  }
}

TEST(Rules, EachHasACleanAndAFiringExample) {
  std::set<const Rule*> covered;
  try_written_examples(covered);
  try_workbook_formulas(covered);
  for (const char* fixture : {"california-clean", "homeowners-clean"})
    try_moved_figures(fixture, covered);
  for (const Rule& rule : shipped_packs().book().rules) {
    // advisory_test.cpp and scans_test.cpp hold these to the same, on real filings and on scans.
    if (rule.id.starts_with("advisory.") || rule.id == "common.scanned-reading") continue;
    EXPECT_TRUE(covered.contains(&rule)) << rule.id << " has no example";
  }
}

TEST(Rules, EachSaysWhyAndWhatToDo) {
  for (const Rule& rule : shipped_packs().book().rules) {
    EXPECT_FALSE(rule.why.empty() || rule.fix.empty()) << rule.id;
  }
}

}  // namespace
}  // namespace ratecheck
