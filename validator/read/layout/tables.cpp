#include "read/layout/tables.h"

#include <algorithm>

#include "read/layout/figure_words.h"

namespace ratecheck::layout {
namespace {

constexpr double kThreeRows = 7;  // In widths of a digit.

// A stretch of lines, from one with figures to one with figures.
struct Body {
  std::size_t first = 0;
  std::size_t end = 0;
  std::vector<Extent> stripes;  // Where its figures stand, from left to right.
};

void add_stripes(std::vector<Extent>& stripes, const std::vector<Extent>& more) {
  std::vector<Extent> all = stripes;
  all.insert(all.end(), more.begin(), more.end());
  std::ranges::sort(all, {}, &Extent::left);
  stripes.clear();
  for (const Extent& extent : all) {
    if (!stripes.empty() && stripes.back().overlap(extent) >= 0) {
      stripes.back().cover(extent);
    } else {
      stripes.push_back(extent);
    }
  }
}

// Lines with figures that follow one another directly.
std::vector<Body> find_runs(const std::vector<Line>& lines) {
  std::vector<Body> runs;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (!lines[i].has_figure()) continue;
    if (runs.empty() || runs.back().end != i || lines[i].after_gap) runs.push_back({i, i});
    runs.back().end = i + 1;
    std::vector<Extent> figures;
    for (const Phrase& phrase : lines[i].phrases) {
      if (phrase.figure) figures.push_back(phrase);
    }
    add_stripes(runs.back().stripes, figures);
  }
  return runs;
}

struct Fit {
  bool straddles = false;  // Some stripe lies across two of the other's.
  bool within = true;      // Every stripe lies on one of the other's.
};

Fit fit(const Body& body, const Body& other) {
  Fit result;
  for (const Extent& stripe : body.stripes) {
    const auto meeting = [&](double least) {
      return std::ranges::count_if(other.stripes,
                                   [&](const Extent& e) { return e.overlap(stripe) > least; });
    };
    result.straddles = result.straddles || meeting(0) > 1;
    result.within = result.within && meeting(-1.5) > 0;
  }
  return result;
}

// Past its label it has words that run across columns, as the foot of a page has after its date.
bool is_footer(const Line& line, const Body& body) {
  return std::any_of(line.phrases.begin() + 1, line.phrases.end(), [&](const Phrase& phrase) {
    return std::ranges::count_if(
               body.stripes, [&](const Extent& stripe) { return stripe.overlap(phrase) > 0; }) > 1;
  });
}

bool is_key_row(const Line& line) {
  const auto keys = std::ranges::count_if(
      line.phrases, [](const Phrase& phrase) { return is_column_key(phrase.words[0].text); });
  return keys > 1 && keys + 1 >= std::ssize(line.phrases);
}

bool continues(const std::vector<Line>& lines, const Body& body, const Body& run) {
  const Fit run_on_body = fit(run, body);
  const Fit body_on_run = fit(body, run);
  if (run_on_body.straddles || body_on_run.straddles) return false;

  bool gap = lines[run.first].after_gap;
  bool heading = false;
  for (std::size_t i = body.end; i < run.first; ++i) {
    gap = gap || lines[i].after_gap;
    heading = heading || std::ranges::count_if(lines[i].phrases, [&](const Phrase& phrase) {
                           return phrase.right > body.stripes.front().left;
                         }) > 1;
  }
  // A single line of years or ages, or one amid headings, is itself a heading of what follows.
  const bool under_keys =
      body.first > 0 && !lines[body.first].after_gap && is_key_row(lines[body.first - 1]);
  if (body.end - body.first == 1 && (lines[body.first].has_columns() || under_keys) &&
      (body.stripes.size() > 1 || heading) && body_on_run.within)
    return true;
  if (gap && is_footer(lines[run.first], body)) return false;
  if (heading) return !gap && run_on_body.within && body_on_run.within;
  return !gap || run_on_body.within || (body.end == run.first && body_on_run.within);
}

std::vector<Body> find_bodies(const std::vector<Line>& lines) {
  std::vector<Body> bodies;
  for (const Body& run : find_runs(lines)) {
    if (!bodies.empty() && continues(lines, bodies.back(), run)) {
      bodies.back().end = run.end;
      add_stripes(bodies.back().stripes, run.stripes);
    } else {
      bodies.push_back(run);
    }
  }
  return bodies;
}

// The first line of the paragraph that holds line `index`, but not before `floor`.
std::size_t paragraph_start(const std::vector<Line>& lines, std::size_t index, std::size_t floor) {
  while (index > floor && !lines[index].after_gap) --index;
  return index;
}

std::size_t paragraph_end(const std::vector<Line>& lines, std::size_t end, std::size_t ceiling) {
  while (end < ceiling && !lines[end].after_gap) ++end;
  return end;
}

// A label with its value, as the head of a page has.
bool is_form(const Line& line) {
  const auto is_label = [](const Phrase& phrase) {
    return phrase.words.back().text.ends_with(':');
  };
  return line.has_columns() && is_label(line.phrases[0]) && !is_label(line.phrases[1]);
}

// Where blank space parts all the rows, it parts the lines of their headings too.
std::size_t widely_spaced_start(const std::vector<Line>& lines, const Body& body, std::size_t start,
                                std::size_t floor) {
  if (body.end - body.first < 2 || !lines[body.first + 1].after_gap || !lines[start].is_measured())
    return start;
  const auto step_to = [&](std::size_t i) { return *lines[i].middle - *lines[i - 1].middle; };
  const double widest = 1.25 * step_to(body.first + 1);
  while (start > floor && lines[start - 1].has_columns() && !lines[start - 1].has_figure() &&
         !is_form(lines[start - 1]) && step_to(start) < widest)
    --start;
  return start;
}

// The headings are the lines just above the figures, or else a paragraph in columns above those.
std::size_t heading_start(const std::vector<Line>& lines, const Body& body, std::size_t floor) {
  const std::size_t start = paragraph_start(lines, body.first, floor);
  for (std::size_t i = start; i < body.first; ++i) {
    if (!lines[i].has_columns()) continue;
    // A blank row may part the columns' numbers from their headings.
    return start > floor && is_key_row(lines[start - 1]) ? paragraph_start(lines, start - 1, floor)
                                                         : start;
  }
  if (start == floor || !lines[start - 1].has_columns()) return start;
  // A running header is further off than headings are, or has too few cells to be them.
  if (lines[start].is_measured() &&
      (*lines[start].middle - *lines[start - 1].middle > kThreeRows ||
       (start == 1 && lines[0].phrases.size() + 1 < body.stripes.size()))) {
    return start;
  }
  const std::size_t above = paragraph_start(lines, start - 1, floor);
  if (is_form(lines[above]) && is_form(lines[start - 1])) return start;
  if (!lines[above].after_gap && above > 0) return start;
  return widely_spaced_start(lines, body, above, floor);
}

}  // namespace

std::size_t first_row_of_values(Table table) {
  const auto first =
      static_cast<std::size_t>(std::ranges::find_if(table, &Line::has_figure) - table.begin());
  if (first + 1 >= table.size()) return first == table.size() ? 0 : first;
  const Line& line = table[first];
  const Line& next = table[first + 1];
  // Figures with headings just below them are weights or the like.
  if (!next.has_figure() && !next.after_gap && next.phrases.size() > 2) {
    const Table rest = table.subspan(first + 1);
    const auto row = std::ranges::find_if(rest, &Line::has_figure);
    return row == rest.end() ? first : first + 1 + static_cast<std::size_t>(row - rest.begin());
  }
  // Years and ages rise by even steps.
  std::vector<int> keys;
  for (const Phrase& phrase : line.phrases) {
    if (!phrase.figure) continue;
    if (!is_plain_integer(phrase.text())) return first;
    keys.push_back(std::stoi(phrase.text()));
  }
  const bool even = keys.size() > 2 && keys[1] != keys[0] && keys[2] - keys[1] == keys[1] - keys[0];
  return even ? first + 1 : first;
}

std::vector<Table> find_tables(std::vector<Line>& lines) {
  std::vector<Table> tables;
  std::size_t done = 0;
  const auto add_table = [&](std::size_t end) {
    tables.push_back(Table(lines).subspan(done, end - done));
    done = end;
  };
  // Between tables of figures, each paragraph may be a table of words.
  const auto add_paragraphs = [&](std::size_t end) {
    while (done < end) add_table(paragraph_end(lines, done + 1, end));
  };

  const std::vector<Body> bodies = find_bodies(lines);
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    add_paragraphs(heading_start(lines, bodies[i], done));
    const std::size_t next =
        i + 1 < bodies.size() ? heading_start(lines, bodies[i + 1], bodies[i].end) : lines.size();
    add_table(paragraph_end(lines, bodies[i].end, next));
  }
  add_paragraphs(lines.size());
  return tables;
}

}  // namespace ratecheck::layout
