// Line-by-line templates on invented text that is wrapped, or has lost a heading.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "document/input_error.h"
#include "read/filing_reader.h"
#include "recognise/recognition.h"
#include "support/wrapping.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

constexpr const char* kFleetTemplate = R"xml(
  <template format="1" id="fleets" title="a fleet review" needs="^fleet review$" guarded="{}">
    <key name="use"><name is="retail" label="retail"/><name is="service" label="service"/></key>
    <key name="size" type="number"/>
    <key name="zone"/>
    <exhibit id="costs" title="the cost table" like="summary of fleet costs" expected-with="floor">
      <fields by="use zone size"><field name="cost"/></fields>
      <fields by="use"><field name="load" type="percent" required="yes"/></fields>
      <heading label="^(?P&lt;use>[a-z]+) use$"/>
      <across key="size" label="units" each="(\d+) units"/>
      <row label="^zone (?P&lt;zone>\d+) " gives="cost" across="size"/>
      <sentence cue="\bload\b" label="an expense load of (?P&lt;load>[\d.]+%)"/>
    </exhibit>
    <exhibit id="floor" title="the floors" from-sentence="no premium is less than" to="[a-z]{{9}}">
      <fields><field name="amount"/></fields>
      <row label="^any fleet" gives="amount"/>
    </exhibit>
  </template>)xml";

constexpr const char* kTitle = "Summary of Fleet Costs\n";
constexpr const char* kTable = "\t5 units\t10 units\nZone 1\t410\t395\nZone 2\t520\t505\n";
constexpr const char* kOtherTable = "\t5 units\t10 units\nZone 1\t610\t595\nZone 2\t720\t705\n";
constexpr const char* kLoad = "\nCosts have an expense load of 12.5%.\n\n";

class FleetReview {
 public:
  explicit FleetReview(const std::string& text, bool guarded = true)
      : templates_{load_template(
            {"t.xml", fmt::format(fmt::runtime(kFleetTemplate), guarded ? "yes" : "no")}, schema_)},
        documents_{read_document("a.md", "# Fleet review\n\n" + text)},
        recognition_(recognize(documents_, templates_, schema_)) {}

  // A figure in doubt has a question mark.
  std::vector<std::string> figures(const std::string& field = "costs.cost") const {
    std::vector<std::string> found;
    for (const auto& [keys, id] : recognition_.figures.of(*schema_.field(field))) {
      const Cell& cell = recognition_.figures[id].cell;
      found.push_back(cell.text + (cell.doubtful ? "?" : ""));
    }
    return found;
  }

  int line_of(const std::string& field) const {
    const FigureId id = recognition_.figures.of(*schema_.field(field)).begin()->second;
    return recognition_.figures[id].location().line;
  }

  std::vector<std::string> gaps() const {
    std::vector<std::string> found;
    found.reserve(recognition_.gaps.size());
    for (const Gap& gap : recognition_.gaps) found.push_back(gap.exhibit + ": " + gap.what);
    return found;
  }

 private:
  Schema schema_;
  std::vector<Template> templates_;
  std::vector<Document> documents_;
  Recognition recognition_;
};

std::string retail_costs(const std::string& table = kTable, const std::string& load = kLoad) {
  return std::string(kTitle) + "Retail use\n" + table + load;
}

// Enough prose to show where the margin is.
std::string long_preface() {
  std::string text;
  for (int i = 0; i < 40; ++i) text += "We set out in this part how it is that a fleet is rated. ";
  return text + "\n\n";
}

TEST(Passages, AWholeExhibitHasNoGaps) {
  const FleetReview review(retail_costs());
  EXPECT_THAT(review.figures(), ElementsAre("410", "395", "520", "505"));
  EXPECT_THAT(review.gaps(), IsEmpty());
}

TEST(Passages, ASentenceIsReadOverItsLineBreaks) {
  const FleetReview review(retail_costs(kTable, "\nCosts have an\nexpense load of\n12.5%.\n"));
  EXPECT_THAT(review.figures("costs.load"), ElementsAre("12.5%"));
  EXPECT_EQ(review.line_of("costs.load"), 11);
}

TEST(Passages, AWrappedSentenceStartsAPassage) {
  const FleetReview review("In any zone no premium\nis less than the\nfollowing:\nAny fleet\t90\n");
  EXPECT_THAT(review.figures("floor.amount"), ElementsAre("90"));
}

TEST(Passages, RowsCutAtTheMarginAreMended) {
  const std::string table =
      "\t5 units\t10 units\t20 units\t40 units\t80 units\n"
      "Zone 1\t410.0000\t395.0000\t380.0000\t365.0000\t350.0000\n"
      "Zone 2\t520.0000\t505.0000\t490.0000\t\t\n";
  const FleetReview whole(long_preface() + retail_costs(table));
  for (std::size_t width = 50; width < 90; ++width) {
    const FleetReview cut(testing::folded(long_preface() + retail_costs(table), width));
    EXPECT_EQ(cut.figures(), whole.figures()) << width;
    EXPECT_THAT(cut.gaps(), IsEmpty()) << width;
  }
}

TEST(Passages, RowsCutWithTheLossOfATabAreInDoubt) {
  std::string table = "\t5 units\t10 units\t20 units\t40 units\n";
  for (int zone = 1; zone < 10; ++zone)
    table += fmt::format("Zone {}\t410.0000\t395.0000\t380.000000000\n365.0000\n", zone);
  const FleetReview review(testing::refilled(long_preface(), 56) + retail_costs(table));
  EXPECT_THAT(review.figures(), ::testing::Each(::testing::EndsWith("?")));
  EXPECT_THAT(review.gaps(), ::testing::Contains(HasSubstr("with certainty")));
}

TEST(Passages, ATitleMayChangeByOneWord) {
  const auto figures_under = [](const std::string& title) {
    return FleetReview(title + "\nRetail use\n" + kTable).figures().size();
  };
  EXPECT_EQ(figures_under("SUMMARY OF COSTS"), 4U);
  EXPECT_EQ(figures_under("Table of Fleet Costs"), 4U);
  EXPECT_EQ(figures_under("Summary of Revised Fleet Costs"), 4U);
  EXPECT_EQ(figures_under("TABLE OF FLEET COSTSa"), 4U);
  EXPECT_EQ(figures_under("Table of Fleet Sizes"), 0U);
  EXPECT_EQ(figures_under("Summary of Fleet Costs 14"), 0U);
}

TEST(Passages, ALostHeadingPutsBothTablesInDoubt) {
  const std::string text = retail_costs() + "Service\n" + kOtherTable;
  const FleetReview review(text);
  EXPECT_THAT(review.figures(), ElementsAre("410?", "395?", "520?", "505?"));
  EXPECT_THAT(review.gaps(), ElementsAre(HasSubstr("as if a heading were lost")));

  const FleetReview unguarded(text, false);
  EXPECT_THAT(unguarded.figures(), ElementsAre("410", "395", "520", "505"));
  EXPECT_THAT(unguarded.gaps(), IsEmpty());
}

TEST(Passages, ACopyWithOneSlipIsLeftToTheRules) {
  const FleetReview review(
      retail_costs() + retail_costs("\t5 units\t10 units\nZone 1\t410\t359\nZone 2\t520\t505\n"));
  EXPECT_THAT(review.gaps(), IsEmpty());
}

TEST(Passages, WhatDoesNotFitIsAGap) {
  const auto gaps_with = [](const std::string& table) {
    return FleetReview(retail_costs(table)).gaps();
  };
  EXPECT_THAT(gaps_with("\t5 units\t10\nZone 1\t410\t395\n"),
              ElementsAre(HasSubstr("more figures than known columns")));
  EXPECT_THAT(gaps_with("\tsmall\tlarge\nZone 1\t410\t395\n"),
              ElementsAre(HasSubstr("more figures than known columns")));
  EXPECT_THAT(gaps_with("\t10 units\t20 units\t5 units\nZone 1\t410\t395\t380\n"),
              ElementsAre(HasSubstr("out of order")));
  EXPECT_THAT(gaps_with(std::string(kTable) + "Elsewhere\t630\t615\n"),
              ElementsAre(HasSubstr("a row of figures was not understood")));
  EXPECT_THAT(FleetReview(std::string(kTitle) + kTable).gaps(),
              ElementsAre(HasSubstr("no heading gives the use")));
  EXPECT_THAT(FleetReview(std::string(kTitle) + "Farm use\n" + kTable + kLoad).gaps(),
              ElementsAre(HasSubstr("no other exhibit has figures for \"Farm\"")));
}

TEST(Passages, AMissingPartIsAGap) {
  EXPECT_THAT(FleetReview(retail_costs(kTable, "")).gaps(),
              ElementsAre("the cost table: its load was not found"));
  EXPECT_THAT(FleetReview(retail_costs(kTable, "\nThe load is 12.5%.\n")).gaps(),
              ::testing::Contains(HasSubstr("a sentence's figure was not found")));
  EXPECT_THAT(FleetReview("No premium is less than this:\nAny fleet\t90\n").gaps(),
              ElementsAre("the cost table: it was not found, unlike the floors"));
}

TEST(Passages, AShortLikeTitleOrAnUnknownCompanionIsRefused) {
  const auto load = [](const std::string& attributes) {
    Schema schema;
    load_template({"t.xml", R"(<template format="1" id="t" title="T" needs="t">)"
                            R"(<exhibit id="e" title="E" )" +
                                attributes + "/></template>"},
                  schema);
  };
  EXPECT_NO_THROW(load(R"(like="summary of fleet costs")"));
  EXPECT_THROW(load(R"(like="fleet costs")"), InputError);
  EXPECT_THROW(load(R"(from="costs" expected-with="absent")"), InputError);
}

}  // namespace
}  // namespace ratecheck
