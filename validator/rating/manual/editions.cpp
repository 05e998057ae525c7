#include "rating/manual/editions.h"

#include <re2/re2.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "document/input_error.h"
#include "figure/characters.h"
#include "figure/strings.h"
#include "rating/manual/own_coverages.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

constexpr std::size_t kOpeningRows = 8;
constexpr std::size_t kRowsOfContents = 40;
constexpr std::size_t kLongestTitle = 120;

std::vector<const Row*> opening_rows(const Document& document, std::size_t most) {
  std::vector<const Row*> rows;
  for (const Page& page : document.pages) {
    for (const Row& row : page.rows) {
      if (rows.size() == most) return rows;
      rows.push_back(&row);
    }
  }
  return rows;
}

bool opens_with(const Document& document, Concept wanted, const Vocabulary& vocabulary,
                std::size_t rows = kOpeningRows) {
  return std::ranges::any_of(opening_rows(document, rows), [&](const Row* row) {
    const std::string text = row->text();
    return text.size() <= kLongestTitle && !text.ends_with('.') && vocabulary.read(text).is(wanted);
  });
}

// It is titled only by its program, but it has a manual's headings, and none of an exhibit's.
bool has_rules_and_rates(const Document& document, const Vocabulary& vocabulary) {
  constexpr std::size_t kRowsOfAShortManual = 600;
  constexpr std::size_t kLongestHeading = 50;
  bool has_rules = false;
  bool has_rates = false;
  bool has_minimum = false;
  for (const Row* row : opening_rows(document, kRowsOfAShortManual)) {
    has_minimum = has_minimum || contains(lower_case(row->text()), "minimum");
    for (const Cell& cell : row->cells.size() > 2 ? std::span<const Cell>() : row->cells) {
      if (cell.text.size() > kLongestHeading || cell.text.ends_with('.')) continue;
      const Meaning meaning = vocabulary.read(cell.text);
      if (meaning.is(concepts::kIndication)) return false;
      has_rules = has_rules || meaning.is(concepts::kPremiumSteps);
      has_rates = has_rates || meaning.is(concepts::kBaseRate);
    }
  }
  return has_rules && has_rates && has_minimum;
}

// The latest that the head or the foot of its first page gives.
std::optional<Date> edition_date_of(const Document& document) {
  static const RE2 kDate(
      R"((\d\d?[/-]\d\d?[/-]\d{2,4}|\d{4}-\d\d-\d\d|[A-Z][a-z]+ \d\d?, \d{4})|\b(\d\d?)[/-](\d{4}|\d\d)\b)");
  constexpr int kCentury = 2000;
  std::vector<const Row*> rows = opening_rows(document, kOpeningRows);
  if (const std::vector<Row>& first = document.pages[0].rows; first.size() > 1)
    rows.insert(rows.end(), {&first.back(), &first.back() - 1});
  std::optional<Date> latest;
  for (const Row* row : rows) {
    const std::string text = row->text();
    re2::StringPiece rest(text);
    for (std::string day, month, year; RE2::FindAndConsume(&rest, kDate, &day, &month, &year);) {
      const int printed_year = parse_integer(year).value_or(0);
      latest =
          std::max(latest, day.empty() ? make_date(printed_year + (year.size() == 2 ? kCentury : 0),
                                                   parse_integer(month).value_or(0), 1)
                                       : parse_date(day));
    }
  }
  return latest;
}

bool is_older(const Document& a, const Document& b, const Vocabulary& vocabulary) {
  const auto age = [&](const Document& document) {
    return static_cast<int>(opens_with(document, concepts::kEditionInForce, vocabulary)) -
           static_cast<int>(opens_with(document, concepts::kEditionProposed, vocabulary));
  };
  if (age(a) != age(b)) return age(a) > age(b);
  const auto of_a = edition_date_of(a);
  const auto of_b = edition_date_of(b);
  if (of_a && of_b && of_a != of_b) return of_a < of_b;
  const auto is_named_current = [&](const Document& document) {
    return Name(std::filesystem::path(document.file).stem().string(), vocabulary)
        .is(concepts::kEditionInForce);
  };
  return is_named_current(a) && !is_named_current(b);
}

// A manual's rules and its rate pages may be two files of one edition.
bool have_same_tables(const Document& a, const Document& b, const Vocabulary& vocabulary) {
  const auto names_in = [&](const Document& document) {
    std::set<Words> names;
    const Manual manual(pieces_of(document, document.pages, vocabulary), vocabulary);
    for (const RateTable& table : manual.tables) names.insert(table.name.words);
    return names;
  };
  const std::set<Words> of_a = names_in(a);
  const std::set<Words> of_b = names_in(b);
  const auto shared =
      std::ranges::count_if(of_a, [&](const Words& name) { return of_b.contains(name); });
  return 2 * shared > std::min(std::ssize(of_a), std::ssize(of_b));
}

void set_aside_as_current(Document& document) {
  document.set_aside = {{.reason = "the current manual, which the proposed one is compared with",
                         .manual = std::exchange(document.pages, {})}};
  document.former_pages.clear();
}

void append_pieces(Pieces& pieces, Pieces more) {
  std::ranges::move(more, std::back_inserter(pieces));
}

bool is_only_some_pages(const Pieces& pages, const Pieces& whole) {
  return 2 * count_cells(pages) < count_cells(whole);
}

// A bundle may hold a whole manual and replacement pages of the same day.
Pieces with_own_amendments(Pieces pieces) {
  const auto opens_version = [](const Piece& piece) {
    return code_of(piece.text) == "tableofcontents";
  };
  const auto first = std::ranges::find_if(pieces, opens_version);
  const auto second =
      first == pieces.end() ? first : std::find_if(first + 1, pieces.end(), opens_version);
  Pieces a(pieces.begin(), second);
  Pieces b(second, pieces.end());
  if (count_cells(a) < count_cells(b)) std::swap(a, b);
  return !b.empty() && is_only_some_pages(b, a) ? amended(a, b) : pieces;
}

// The whole manual comes before any replacement pages, and then the earliest day.
Pieces first_submission_in(std::span<const Document> documents, const Vocabulary& vocabulary) {
  Pieces first;
  std::string day;
  for (const Document& document : documents) {
    for (const SetAside& part : document.set_aside) {
      if (!part.superseded || part.manual.empty()) continue;
      Pieces pieces = pieces_of(document, part.manual, vocabulary);
      if (first.empty() || is_only_some_pages(first, pieces) ||
          (!is_only_some_pages(pieces, first) && part.submitted < day)) {
        first = std::move(pieces);
        day = part.submitted;
      }
    }
  }
  return first;
}

Editions editions_as_read(std::span<const Document> documents, bool takes_all,
                          const Vocabulary& vocabulary) {
  Pieces proposed;
  Pieces current;
  Pieces redlined;
  std::optional<std::size_t> redlined_cells;
  for (const Document& document : documents) {
    for (const SetAside& part : document.set_aside) {
      if (!part.superseded) append_pieces(current, pieces_of(document, part.manual, vocabulary));
    }
    if (!takes_all && !holds_a_manual(document, vocabulary)) continue;
    Pieces own = pieces_of(document, document.pages, vocabulary);
    if (has_bundled_manual(document.pages)) {
      own = with_own_amendments(std::move(own));
    } else if (!document.former_pages.empty()) {
      redlined_cells = redlined_cells.value_or(0) + count_cells(own);
      append_pieces(redlined, pieces_of(document, document.former_pages, vocabulary));
    } else if (std::ranges::any_of(documents,
                                   [](const Document& any) { return !any.former_pages.empty(); })) {
      append_pieces(redlined, own);
    }
    append_pieces(proposed, std::move(own));
  }
  if (count_cells(proposed) == 0) return {};
  Editions editions;
  if (current.empty() && redlined_cells) {
    current = std::move(redlined);
    if (2 * *redlined_cells < count_cells(proposed))
      editions.basis = Editions::Earlier::redlined_rules;
  } else if (current.empty()) {
    editions.basis = Editions::Earlier::first_submission;
  }
  Pieces earlier = first_submission_in(documents, vocabulary);
  // Replacement pages amend what was first submitted, if that is whole, and else what is in force.
  for (const Pieces* whole : {&earlier, &current}) {
    if (!is_only_some_pages(proposed, *whole)) continue;
    proposed = amended(*whole, proposed);
    editions.is_amended = true;
  }
  if (!current.empty()) earlier = std::move(current);
  editions.proposed = std::make_unique<const Manual>(std::move(proposed), vocabulary);
  if (!earlier.empty())
    editions.earlier = std::make_unique<const Manual>(std::move(earlier), vocabulary);
  return editions;
}

// What is a coverage decides how tables are read, so they are read again.
Editions editions_among(std::span<const Document> documents, bool takes_all,
                        const Vocabulary& vocabulary) {
  Editions editions = editions_as_read(documents, takes_all, vocabulary);
  if (!editions.proposed) return editions;
  auto own = std::make_unique<Vocabulary>(vocabulary);
  if (add_coverages_of(*editions.proposed, *own))
    editions = editions_as_read(documents, takes_all, *own);
  editions.vocabulary = std::move(own);
  return editions;
}

}  // namespace

bool holds_a_manual(const Document& document, const Vocabulary& vocabulary) {
  if (has_bundled_manual(document.pages)) return true;
  const bool has_contents =
      std::ranges::any_of(opening_rows(document, kOpeningRows),
                          [](const Row* row) { return code_of(row->text()) == "tableofcontents"; });
  return !opens_with(document, concepts::kAboutAManual, vocabulary) &&
         (opens_with(document, concepts::kManual, vocabulary,
                     has_contents ? kRowsOfContents : kOpeningRows) ||
          has_rules_and_rates(document, vocabulary));
}

std::vector<Document> with_current_manual_set_aside(std::vector<Document> filing,
                                                    std::vector<Document> current,
                                                    const Vocabulary& vocabulary) {
  std::vector<Document*> manuals;
  for (Document& document : filing) {
    if (current.empty() && holds_a_manual(document, vocabulary)) manuals.push_back(&document);
  }
  std::vector<Document*> older;
  std::ranges::copy_if(manuals, std::back_inserter(older), [&](const Document* one) {
    return std::ranges::any_of(manuals, [&](const Document* other) {
      return is_older(*one, *other, vocabulary) && have_same_tables(*one, *other, vocabulary);
    });
  });
  for (Document* document : older) set_aside_as_current(*document);
  for (Document& document : current) {
    // It may lie in the filing's folder as well.
    if (filing.size() > 1)
      std::erase_if(filing, [&](const Document& own) {
        return own.file == document.file && own.sha256 == document.sha256;
      });
    set_aside_as_current(document);
  }
  std::ranges::move(current, std::back_inserter(filing));
  return filing;
}

Editions editions_in(std::span<const Document> documents, const Vocabulary& vocabulary) {
  return editions_among(documents, false, vocabulary);
}

Editions editions_to_rate(std::span<const Document> documents, const Vocabulary& vocabulary) {
  for (const Document& document : documents) {
    if (document.may_hold_exhibits)
      throw InputError(document.file, "it was not read (" + document.unread + ")");
  }
  const auto is_titled = [&](const Document& document) {
    return holds_a_manual(document, vocabulary);
  };
  Editions editions =
      editions_among(documents, std::ranges::none_of(documents, is_titled), vocabulary);
  if (!editions.proposed || editions.proposed->tables.empty())
    throw InputError(
        documents[0].file,
        "no table of rates or factors was found. `ratecheck inspect` shows what was read");
  return editions;
}

}  // namespace ratecheck
