// Decimal commas, and days before months. "1,193" and "01/05/2019" have two readings each, so the
// values around them decide.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "document/document.h"

namespace ratecheck {

// Reads "1.234,5" and "1 234,5".
std::optional<PrintedNumber> parse_decimal_comma(std::string_view text);

// Whether a figure such as "1 084 956" shows that spaces part thousands: no figure starts "084".
bool proves_spaced_thousands(std::string_view text);

// Counts the values that have only one reading.
struct NotationEvidence {
  std::size_t points = 0;
  std::size_t commas = 0;
  std::size_t sure_commas = 0;  // As "0,968" or "5,0%", which no list or lost digit explains.
  bool spaced_thousands = false;
  std::size_t month_first = 0;
  std::size_t day_first = 0;
  std::size_t dotted_day_first = 0;  // As 15.05.2019, whose full year tells it from a line code.
  std::string doubtful;              // The first value with two readings.
  int doubtful_line = 0;

  void add(std::string_view text, int line);
  bool commas_win() const;
  bool points_win() const;
};

struct Notation {
  bool decimal_comma = false;
  bool spaced_thousands = false;  // "1 200 500" is one figure.
  bool dotted_dates = false;
  bool day_first = false;

  // A European file needs less evidence that its days come first.
  void settle_dates(const NotationEvidence& evidence, bool european);
  // Reads again a cell that cell_from_text made.
  void apply(Cell& cell) const;
};

// Reads again the figures that a document has as text. Where the reading is a guess, the cell is
// marked as doubtful. CSV has a delimiter to go by as well, so CsvLocale does this for it.
void settle_notation(Document& document);

}  // namespace ratecheck
