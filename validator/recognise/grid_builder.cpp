#include "recognise/grid_builder.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "vocabulary/label.h"

namespace ratecheck {
namespace {

using Role = GridLine::Role;

constexpr std::size_t kLongestCoverageName = 45;

// "Experience Ratio (2) / (1)" and "= (4) x (5) Projected Losses" are named by their words.
std::string without_formula(const std::string& text) {
  static const Pattern kTrailing(
      R"(^(.*?[a-z]{2}.*?)(?: ?= ?[a-z]+|[ :=,]*)(?:[(\[{] ?)*(?:sum of |1(?:\.0+)? ?[-+] ?)?(?:[(\[{] ?\d\d? ?[)\]}]|lines? \d))");
  const auto match = kTrailing.find(text);
  return label_of(match ? *match->capture : text);
}

Role role_named_by(const std::string& label) {
  static const Pattern kTotal(
      R"(^(grand |sub-? ?)?totals?\b|\b(sub-?)?totals?\W*$|^(statewide|overall|combined|all (years|coverages|classes|territories|lines)( combined)?)\W*$|/forms combined)");
  static const Pattern kAverage(
      R"(^(\d+[- ]?(yr|year)s? |all[- ]years? |weighted |wtd\.? |simple |straight |statewide |overall )*(avg|average|mean)\W*$)");
  if (kAverage.matches(label)) return Role::average;
  return kTotal.matches(label) ? Role::total : Role::data;
}

std::optional<Date> period_named_by(const std::string& label) {
  static const Pattern kPrefixed(
      R"(^(?:[acpf]y|(?:\w+ )?year(?: \d+| end\w+)?|[\d.]+) ?((?:19|20)\d\d(?: ?q[1-4])?|[\d/]{6,10})\W*$)");
  if (label.find_first_of("0123456789") == std::string::npos) return std::nullopt;
  if (const auto end = parse_period_end(label))
    return could_end_a_period(*end) ? end : std::nullopt;
  const auto match = kPrefixed.find(label);
  return match ? parse_period_end(*match->capture) : std::nullopt;
}

// A label may run on into the columns of figures, but a year does not, nor is "N/A" a part of one.
bool carries_label_on(const Cell& cell, const std::vector<std::string>& parts) {
  static const Pattern kNoFigure(R"(^(\$? ?-+|n/?a)$)");
  return cell.kind == CellKind::text &&
         (parts.empty() ||
          (!period_named_by(parts.back()) && !kNoFigure.matches(label_of(cell.text))));
}

class GridBuilder {
 public:
  GridBuilder(Grid& grid, const Outline& outline, const Place& page, Figures& figures)
      : grid_(grid), outline_(outline), page_(page), figures_(figures) {}

  void build() {
    find_columns();
    for (const Outline::Body& body : outline_.body) add_row(body);
    find_groups();
    find_roles();
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) add_figures(row);
    for (std::size_t column = 0; column < grid_.columns.size(); ++column) {
      grid_.columns[column].per_group = is_per_group(column);
      grid_.columns[column].group_end = grid_.columns.size();
    }
  }

 private:
  Place place_of(const Row& row, int column) const {
    return {page_.document, page_.page, &row, column};
  }

  void find_columns() {
    std::map<int, std::vector<const Cell*>> cells;
    for (const Outline::Body& body : outline_.body) {
      for (const Cell& cell : body.row->cells) {
        if (!body.closing_figure) cells[cell.column].push_back(&cell);
      }
    }
    if (cells.empty()) grid_.columns.emplace_back();
    bool in_labels = true;
    for (const auto& [index, column] : cells) {
      GridLine line = heading_of(index);
      in_labels = in_labels && names_rows(column, line, cells.size());
      line.is_label = in_labels;
      grid_.columns.push_back(std::move(line));
      indexes_.push_back(index);
    }
  }

  bool names_rows(const std::vector<const Cell*>& cells, const GridLine& heading,
                  std::size_t column_count) const {
    static const Pattern kNaming(
        R"(^(\w+ )?(year|yr|quarter|qtr|period|age|territory|terr|class|code|zone|line|no|group|tier|symbol)\.?( code| ending)?$)");
    const auto count = [&](auto test) {
      return static_cast<std::size_t>(std::ranges::count_if(cells, test));
    };
    const std::size_t texts = count([](const Cell* cell) { return cell->kind == CellKind::text; });
    const std::size_t periods = count([](const Cell* cell) { return is_period(*cell); });
    if (grid_.columns.empty())
      return column_count > 1 && (texts + periods > 0 || count([](const Cell* cell) {
                                                           return cell->number.style.percent;
                                                         }) == 0);
    const bool has_period = std::ranges::any_of(outline_.body, [&](const Outline::Body& body) {
      const Cell* cell = body.row->at(indexes_.back());
      return cell != nullptr && is_period(*cell);
    });
    return texts == cells.size() || (!has_period && 2 * periods > cells.size()) ||
           (kNaming.matches(heading.label) &&
            count([](const Cell* cell) { return cell->number.style.decimals > 0; }) == 0);
  }

  GridLine heading_of(int index) {
    static const Pattern kTrailingTag(R"(^[^(\[=]*[a-z] [(\[](\d\d?)[)\]](?:$| ?=))");
    static const Pattern kNameAfterFormula(R"(^=.*[)\]}] ([a-z][a-z&. -]{2,})$)");
    GridLine line{
        .place = place_of(
            outline_.heading.empty() ? *outline_.body[0].row : *outline_.heading.back(), index)};
    std::string words;
    std::string after_formula;
    for (const Row* row : outline_.heading) {
      const auto cell = std::ranges::find_if(row->cells, [&](const Cell& c) {
        return c.column <= index && index < c.column + c.span;
      });
      if (cell == row->cells.end()) continue;
      auto [tag, rest] = split_tag(label_of(cell->text));
      if (is_tag_row(*row)) std::tie(tag, rest) = std::pair(cell->text, "");
      if (row->count(CellKind::text) == 0 && cell->kind == CellKind::number && tag.empty() &&
          row != outline_.heading.back()) {
        line.parameter =
            add_figure(place_of(*row, cell->column), *cell, "figure in the heading", "", "");
        continue;
      }
      if (!tag.empty() && line.tag.empty() && cell->span == 1) {
        line.tag = tag;
      } else {
        rest = label_of(cell->text);
      }
      // A formula has a line to itself, or ends the words.
      if (!rest.empty()) line.text += (line.text.empty() ? "" : " ; ") + rest;
      if (!rest.starts_with('=') && !rest.starts_with('(') && !rest.starts_with('['))
        append_words(words, rest);
      if (const auto match = kNameAfterFormula.find(rest)) after_formula = *match->capture;
    }
    if (const auto match = line.tag.empty() ? kTrailingTag.find(words) : std::nullopt)
      line.tag = *match->capture;
    line.label = words.empty() ? after_formula : without_formula(words);
    line.role = role_named_by(line.label);
    return line;
  }

  // "1 2 3" or "A B C" across the heading.
  static bool is_tag_row(const Row& row) {
    if (row.cells.size() < 3 || (row.cells[0].text != "1" && row.cells[0].text != "A"))
      return false;
    for (std::size_t i = 1; i < row.cells.size(); ++i) {
      const std::string next = row.cells[0].text == "1"
                                   ? std::to_string(i + 1)
                                   : std::string(1, static_cast<char>('A' + i));
      if (row.cells[i].text != next) return false;
    }
    return true;
  }

  void add_row(const Outline::Body& body) {
    GridLine line{.place = place_of(*body.row, body.row->cells[0].column)};
    std::vector<std::string> parts;
    if (body.closing_figure) parts.push_back(body.words);
    if (!body.above.empty() && !body.starts_group) parts.push_back(body.above);
    std::string first;
    std::string remarks;
    bool in_labels = true;
    for (const Cell& cell : body.closing_figure ? std::span<const Cell>() : body.row->cells) {
      const auto column =
          static_cast<std::size_t>(std::ranges::find(indexes_, cell.column) - indexes_.begin());
      in_labels = in_labels && (grid_.columns[column].is_label || carries_label_on(cell, parts));
      if (!in_labels && cell.kind == CellKind::text) remarks += " ; " + label_of(cell.text);
      if (!in_labels) continue;
      parts.push_back(cell.kind == CellKind::date ? cell.date.american() : label_of(cell.text));
      if (column == 0) first = parts.back();
    }
    if (parts.empty() && !body.above.empty()) parts.push_back(body.above);
    const bool numbered = parts.size() > 1 && parts[0].size() <= 2 && parts[0] == first &&
                          std::ranges::all_of(first, isalnum) && !first.empty() &&
                          parts[1].size() > 3 && !parse_period_end(parts[1]);
    if (!parts.empty())
      std::tie(line.tag, parts[0]) = numbered ? split_tag(parts[0] + ".") : split_tag(parts[0]);
    std::string words;
    for (const std::string& part : parts) {
      if (!part.empty()) line.text += (line.text.empty() ? "" : " ; ") + part;
      if (!part.starts_with('=')) append_words(words, part);
    }
    line.text += remarks;
    line.label = without_formula(words);
    if (body.starts_group && line.label != body.above) line.group = body.above;
    firsts_.push_back(line.tag.empty() && line.label.size() > first.size() ? first : "");
    grid_.rows.push_back(std::move(line));
  }

  // With two columns of labels, the first names a group when it is left blank or repeated.
  void find_groups() {
    auto& rows = grid_.rows;
    const std::set<std::string> distinct(firsts_.begin(), firsts_.end());
    const bool two_levels = std::ranges::count(grid_.columns, true, &GridLine::is_label) > 1 &&
                            distinct.size() > 1 && 2 * distinct.size() <= rows.size() + 2;
    std::set<std::string> labels;
    std::vector<std::size_t> starts{0};
    std::string named;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (two_levels && !firsts_[i].empty()) {
        rows[i].group = firsts_[i];
        rows[i].label = label_of(rows[i].label.substr(firsts_[i].size()));
      }
      const bool repeats = !labels.insert(rows[i].label).second && parse_period_end(rows[i].label);
      const bool renamed = !rows[i].group.empty() && rows[i].group != named &&
                           (!named.empty() || !parse_period_end(rows[i].label));
      if (i > 0 && (repeats || renamed)) {
        starts.push_back(i);
        labels = {rows[i].label};
        named.clear();
      }
      if (!rows[i].group.empty()) named = rows[i].group;
    }
    starts.push_back(rows.size());
    for (std::size_t g = 0; g + 1 < starts.size(); ++g) {
      const std::span<GridLine> group =
          std::span(rows).subspan(starts[g], starts[g + 1] - starts[g]);
      const auto with_name =
          std::ranges::find_if(group, [](const GridLine& row) { return !row.group.empty(); });
      const std::string name = with_name == group.end() ? "" : with_name->group;
      for (GridLine& row : group)
        std::tie(row.group, row.group_start, row.group_end) =
            std::tuple(name, starts[g], starts[g + 1]);
    }
  }

  // Among years, a row with any other label sums them up in some way.
  void find_roles() {
    for (auto* lines : {&grid_.rows, &grid_.columns}) {
      for (GridLine& line : *lines)
        line.period = line.is_label ? std::nullopt : period_named_by(line.label);
      const auto is_dated = [](const GridLine& line) { return line.period.has_value(); };
      const auto dated = static_cast<std::size_t>(std::ranges::count_if(*lines, is_dated));
      for (GridLine& line : *lines) {
        line.role = role_named_by(line.label);
        if (is_dated(line) && role_named_by(line.group) == Role::total) line.role = Role::total;
        if (line.role == Role::data && dated > 1 &&
            (lines == &grid_.rows || 2 * dated >= lines->size() - 1) && !is_dated(line))
          line.role = Role::other;
      }
    }
  }

  void add_figures(std::size_t index) {
    const Outline::Body& body = outline_.body[index];
    const GridLine& row = grid_.rows[index];
    auto& cells = grid_.cells.emplace_back(grid_.columns.size());
    if (body.closing_figure) {
      cells[0] = add_figure(row.place, *body.closing_figure, row.label, "", grid_.coverage, true);
      return;
    }
    for (std::size_t i = 0; i < indexes_.size(); ++i) {
      const GridLine& column = grid_.columns[i];
      const Cell* cell = body.row->at(indexes_[i]);
      if (cell == nullptr) continue;
      Cell value = *cell;
      if (cell->kind == CellKind::text) {
        // A negative amount of one or two digits, which the reader took for a line's number.
        if (column.is_label || !is_line_label(cell->text) || cell == body.row->cells.data())
          continue;
        value.kind = CellKind::number;
        value.number = *parse_number(cell->text);
      }
      const bool by_row = !row.tag.empty() || column.label.empty() || column.period;
      std::string coverage = grid_.coverage;
      for (const std::string* text : {&column.label, &row.label, &row.group}) {
        if (text == (by_row ? &row.label : &column.label)) continue;
        const auto [named, is_new] = coverages_.try_emplace(text);
        if (is_new) named->second = coverage_named_by(*text);
        if (!named->second.empty()) coverage = named->second;
      }
      std::string key = row.group == coverage ? "" : row.group;
      if (const std::string& label = by_row ? column.label : row.label; label != coverage)
        append_words(key, label);
      const FigureId id =
          add_figure(place_of(*body.row, indexes_[i]), value, by_row ? row.label : column.label,
                     key, coverage, false, is_observed_count(column.label, value.number));
      (cell->kind == CellKind::error ? grid_.errors[{index, i}] : cells[i]) = id;
    }
  }

  // Estimated counts have hidden decimals. A large count gains nothing by being exact.
  bool is_observed_count(const std::string& title, const PrintedNumber& number) const {
    constexpr double kLargeCount = 1000;
    static const Pattern kCounts(R"(\bclaim counts?\b|\bnumber of claims\b)");
    static const Pattern kWorked(
        R"(\b(average|avg|per|severity|loss(es)?|ultimate|projected|adjusted|expected)\b)");
    static const Pattern kObserved(
        R"(^\d+( ?(months?|- ?tail|\+))?$|^undeveloped claims?( counts?)?$)");
    if (number.style.decimals > 0 || number.style.currency ||
        std::abs(number.value) >= kLargeCount || !kObserved.matches(title))
      return false;
    const auto names = [&](const Pattern& words) {
      return !grid_.titles.empty() && words.matches(grid_.titles.back());
    };
    return kCounts.matches(title) || (names(kCounts) && !names(kWorked));
  }

  FigureId add_figure(const Place& place, const Cell& cell, const std::string& title,
                      const std::string& key, const std::string& coverage, bool in_prose = false,
                      bool counted = false) {
    static const Pattern kWeight(R"(\bweights?$)");
    const double twentieths = cell.number.value * 20;
    const bool exact =
        counted || (cell.number.style.percent && cell.number.style.decimals == 2 &&
                    std::abs(twentieths - std::round(twentieths)) < 1e-9 && kWeight.matches(title));
    const Field*& field = fields_[{title, exact}];
    if (field == nullptr) {
      const bool is_words = std::ranges::count_if(title, is_letter) > 1;
      field = &figures_.loose_field(is_words        ? title
                                    : title.empty() ? "figure"
                                                    : "figure under " + title,
                                    fmt::format("the table \"{}\"", grid_.name),
                                    exact ? FieldType::count : FieldType::number);
    }
    return figures_.identify({.field = field,
                              .keys = {{.text = coverage}, {.text = key}},
                              .place = place,
                              .cell = cell,
                              .in_prose = in_prose});
  }

  bool is_per_group(std::size_t column) const {
    std::map<std::size_t, int> counts;
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
      const GridLine& line = grid_.rows[row];
      if (!grid_.cells[row][column]) continue;
      if (++counts[line.group_start] > 1) return false;
      if (line.role != Role::data && line.group.empty()) return false;
    }
    return counts.size() < grid_.rows.size();
  }

  Grid& grid_;
  const Outline& outline_;
  Place page_;
  Figures& figures_;
  std::vector<int> indexes_;
  std::vector<std::string> firsts_;
  std::map<const std::string*, std::string> coverages_;  // That each label names.
  std::map<std::pair<std::string, bool>, const Field*> fields_;
};

}  // namespace

void build_grid(Grid& grid, const Outline& outline, const Place& page, Figures& figures) {
  GridBuilder(grid, outline, page, figures).build();
}

std::string coverage_named_by(const std::string& text) {
  static const Pattern kCoverage(
      R"(\b(bodily injury|property damage|physical damage|medical payments|personal injury protection|collision|comprehensive|liability|un(der)?insured|specified causes)\b)");
  static const Pattern kQuantity(
      R"(\b(total|loss(es)?|premiums?|factors?|ratio|trend|change|procedure|distribution|data|insurance)\b)");
  const std::string name = label_of(text.substr(text.find(':') + 1));
  return name.size() <= kLongestCoverageName && kCoverage.matches(name) && !kQuantity.matches(name)
             ? name
             : "";
}

}  // namespace ratecheck
