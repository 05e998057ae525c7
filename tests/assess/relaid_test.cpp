// The invented filings keep their errors when they are laid out in other ways.
#include <gmock/gmock.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <random>

#include "assess/reviews.h"
#include "figure/strings.h"
#include "support/files.h"

namespace ratecheck {
namespace {

using Cells = std::vector<std::string>;
using Rows = std::vector<Cells>;

// A table, or else a line of prose.
struct Block {
  std::string prose;
  Rows rows;
};
using Part = std::vector<Block>;

constexpr unsigned kSeeds = 24;
constexpr std::size_t kFewestRowsToSplit = 4;

constexpr std::array<std::pair<const char*, const char*>, 14> kSynonyms{{
    {"Accident Year", "AY"},
    {"Straight average", "Simple avg"},
    {"Volume weighted", "Wtd avg"},
    {"To ultimate", "CDF"},
    {"Development Factor", "LDF"},
    {"Reported Losses", "Incurred Loss"},
    {"House Years", "Earned Exposures"},
    {"Average Claim", "Severity"},
    {"Loss Cost", "Pure Premium"},
    {" point ", " pt "},
    {"Permissible loss ratio", "PLR"},
    {"Zone", "Territory"},
    {"Effective Date", "Eff. Date"},
    {"Policies", "Policy Count"},
}};

Cells cells_of(const std::string& line) {
  Cells cells;
  re2::StringPiece rest(line.data() + 1, line.size() - 1);
  static const RE2 kCell(R"( *([^|]*?) *\|)");
  for (std::string cell; RE2::Consume(&rest, kCell, &cell);) cells.push_back(cell);
  return cells;
}

// The first part is what stands before the first exhibit.
std::vector<Part> exhibits_of(const std::string& text) {
  std::vector<Part> exhibits(1);
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("Exhibit ")) exhibits.emplace_back();
    Part& blocks = exhibits.back();
    if (line.starts_with("|-")) continue;
    if (!line.starts_with('|')) {
      blocks.push_back({.prose = line});
    } else if (blocks.empty() || blocks.back().rows.empty()) {
      blocks.push_back({.rows = {cells_of(line)}});
    } else {
      blocks.back().rows.push_back(cells_of(line));
    }
  }
  return exhibits;
}

std::string markdown_of(const Rows& rows) {
  std::string text;
  for (const Cells& row : rows) {
    for (const std::string& cell : row) text += "| " + cell + " ";
    text += "|\n";
    for (std::size_t i = 0; &row == rows.data() && i <= row.size(); ++i)
      text += i < row.size() ? "|-" : "|\n";
  }
  return text;
}

Rows transposed(const Rows& rows) {
  Rows columns(std::ranges::max(rows, {}, &Cells::size).size(), Cells(rows.size()));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < rows[row].size(); ++column)
      columns[column][row] = rows[row][column];
  }
  return columns;
}

bool is_heading(const Cells& row) {
  static const RE2 kFigure(R"([-$(\\]*\d[\d,]*(\.\d+)?[%)]*)");
  const auto is_amount = [](const std::string& cell) {
    return RE2::FullMatch(cell, kFigure) && cell.find_first_of(",.%") != std::string::npos;
  };
  return std::ranges::none_of(row, is_amount) && !RE2::FullMatch(row[0], kFigure);
}

class Relayer {
 public:
  Relayer(unsigned seed, bool is_form) : random_(seed), is_form_(is_form) {}

  std::string relay(std::string text) {
    for (const auto& [word, synonym] : kSynonyms) {
      if (!is_form_ && chance()) RE2::GlobalReplace(&text, RE2::QuoteMeta(word), synonym);
    }
    std::vector<Part> exhibits = exhibits_of(text);
    for (std::size_t i = exhibits.size() - 1; i > 1; --i)
      std::swap(exhibits[i], exhibits[1 + random_() % i]);
    std::string relaid;
    for (Part& exhibit : exhibits) {
      join_unheaded_tables(exhibit);
      for (const Block& block : exhibit)
        relaid += block.rows.empty() ? block.prose + "\n" : relay_table(block.rows);
      relaid += "\n";
    }
    return relaid;
  }

 private:
  bool chance() { return random_() % 2 == 0; }

  // Averages under a triangle's factors share its heading, so the two are turned as one.
  static void join_unheaded_tables(Part& blocks) {
    for (std::size_t i = 2; i < blocks.size(); ++i) {
      Rows& above = blocks[i - 2].rows;
      Rows& rows = blocks[i].rows;
      if (above.empty() || rows.empty() || is_heading(rows[0]) ||
          rows.back().size() != above[0].size())
        continue;
      above.insert(above.end(), rows.begin(), rows.end());
      rows.clear();
    }
  }

  std::string relay_table(const Rows& rows) {
    const auto body = std::ranges::find_if_not(rows, is_heading);
    if (body == rows.begin()) return markdown_of(rows);
    if (!is_form_ && chance()) return markdown_of(transposed(rows));
    const auto length = static_cast<std::size_t>(rows.end() - body);
    if (length < kFewestRowsToSplit || chance()) return markdown_of(rows);
    const auto cut = body + static_cast<std::ptrdiff_t>(1 + random_() % (length - 2));
    if (is_heading(*cut) || is_heading(cut[-1])) return markdown_of(rows);
    Rows second(rows.begin(), body);
    second.insert(second.end(), cut, rows.end());
    return markdown_of({rows.begin(), cut}) + "\nPage " + std::to_string(++page_) + "\n\n" +
           markdown_of(second);
  }

  std::mt19937 random_;
  bool is_form_;  // A state prescribes its words, and which way its tables run.
  int page_ = 1;
};

std::vector<std::string> errors_in(std::vector<Document> documents) {
  const Review review(std::move(documents), shipped_packs());
  std::vector<std::string> errors;
  for (const std::string& error : disputed_in(review, Severity::error))
    errors.push_back(error.substr(error.find(' ') + 1));
  std::ranges::sort(errors);
  return errors;
}

void expect_same_errors(const std::string& fixture, bool is_form, unsigned seeds) {
  const auto folder = testing::source_path("fixtures/" + fixture);
  const std::vector<std::string> expected = errors_in(read_filing({folder}));
  EXPECT_EQ(expected.empty(), fixture.ends_with("clean"));
  for (unsigned seed = 0; seed < seeds; ++seed) {
    Relayer relayer(seed, is_form);
    std::vector<Document> documents;
    for (const auto& file : files_of({folder})) {
      const std::string text = relayer.relay(testing::contents(file));
      documents.push_back(read_document(file.filename().string(), text));
    }
    EXPECT_EQ(errors_in(std::move(documents)), expected) << fixture << ", seed " << seed;
  }
}

TEST(Relaid, ExhibitsMayBeTransposedSplitReorderedAndReworded) {
  expect_same_errors("homeowners-clean", false, kSeeds);
  expect_same_errors("homeowners-faulty", false, kSeeds);
}

TEST(Relaid, AStatesFormsMayBeSplitAndReordered) {
  expect_same_errors("california-clean", true, kSeeds / 2);
  expect_same_errors("california-faulty", true, kSeeds / 2);
}

}  // namespace
}  // namespace ratecheck
