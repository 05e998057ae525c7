#include "read/ods/values.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "read/characters.h"
#include "read/office/package.h"
#include "read/text_decoding.h"
#include "read/xlsx/number_format.h"

namespace ratecheck::ods {
namespace {

using office::attribute;
using office::child;

// Styles may be based on each other in a cycle.
constexpr int kLongestStyleChain = 32;

struct ShownText {
  std::string text;
  bool lost_struck_text = false;
};

void collect_text(pugi::xml_node parent, const Styles& styles, bool struck, bool raised,
                  ShownText& shown) {
  for (const pugi::xml_node node : parent) {
    const std::string_view name = office::local_name(node);
    if (node.type() != pugi::node_element) {
      shown.lost_struck_text = shown.lost_struck_text || struck;
      std::string words = struck ? "" : node.value();
      std::ranges::replace(words, '\n', ' ');
      shown.text += raised ? raise_digits(words) : words;
    } else if (name == "s" || name == "tab" || name == "line-break") {
      shown.text += name == "line-break" ? '\n' : ' ';
    } else if (name != "annotation") {
      const Style style = styles.named(attribute(node, "style-name"));
      collect_text(node, styles, style.struck.value_or(struck), style.raised.value_or(raised),
                   shown);
    }
  }
}

std::optional<double> finite_number(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value))
    return std::nullopt;
  return value == 0 ? 0 : value;
}

// The text follows the author's locale, so the value says whether its last mark is the decimal one.
void take_shown_style(Cell& cell) {
  const std::string_view text = cell.text;
  NumberStyle& style = cell.number.style;
  style.percent = contains(text, "%");
  style.currency = contains(text, "$");
  std::string digits;
  int decimals = 0;
  int marks = 0;
  for (const char c : text.substr(0, text.find_last_of("0123456789") + 1)) {
    if (is_digit(c)) digits += c;
    if (c == '.' || c == ',') {
      ++marks;
      decimals = 0;
    } else if (is_digit(c) && marks > 0) {
      ++decimals;
    }
  }
  const auto whole = finite_number(digits);
  if (!whole) return;
  const int shift = style.percent ? 2 : 0;
  for (const int places : {decimals, 0}) {
    if (std::abs(std::abs(cell.number.value) * std::pow(10.0, places + shift) - *whole) > 0.501)
      continue;
    style.decimals = std::max(style.decimals, places + shift);
    style.grouped = marks > (places > 0 ? 1 : 0);
    return;
  }
}

Cell number_cell(double value, const std::string& shown, bool is_percentage) {
  static const xlsx::NumberFormat kGeneral;
  static const xlsx::NumberFormat kPercentage("0%");
  const bool shows_nothing = has_only(shown, "#");
  Cell cell = (is_percentage && shows_nothing ? kPercentage : kGeneral)
                  .cell(value, xlsx::DateSystem::from_1900);
  if (shows_nothing) return cell;
  cell.text = shown;
  take_shown_style(cell);
  // Typing the heading "(3)" stores -3.
  if (is_line_label(shown) && value == std::floor(value) && std::abs(value) < 100)
    cell.kind = CellKind::text;
  return cell;
}

Cell date_cell(std::string_view stored, const std::string& shown) {
  const std::string day = clean_text(stored.substr(0, stored.find('T')));
  const auto date = parse_date(day);
  if (!date) return cell_from_text(0, shown.empty() ? day : shown);
  return {.kind = CellKind::date,
          .text = shown.empty() ? day : shown,
          .number = {static_cast<double>(date->serial())},
          .date = *date};
}

}  // namespace

void Styles::add(pugi::xml_node root) {
  for (const char* group : {"styles", "automatic-styles"}) {
    for (const pugi::xml_node node : child(root, group)) {
      if (!office::is_named(node, "style") || attribute(node, "name").empty()) continue;
      Style& style = styles_[std::string(attribute(node, "name"))];
      const pugi::xml_node text = child(node, "text-properties");
      if (const auto line = attribute(text, "text-line-through-style"); !line.empty())
        style.struck = line != "none";
      if (const auto height = attribute(text, "text-position"); !height.empty())
        style.raised = height.starts_with("super") || (height[0] > '0' && height[0] <= '9');
      style.hides_sheet = attribute(child(node, "table-properties"), "display") == "false";
      style.parent = attribute(node, "parent-style-name");
    }
  }
}

Style Styles::named(std::string_view name) const {
  Style style;
  auto next = styles_.find(name);
  for (int step = 0; step < kLongestStyleChain && next != styles_.end(); ++step) {
    const Style& own = next->second;
    if (!style.struck) style.struck = own.struck;
    if (!style.raised) style.raised = own.raised;
    style.hides_sheet = style.hides_sheet || own.hides_sheet;
    next = styles_.find(own.parent);
  }
  return style;
}

CellValue value_of(pugi::xml_node cell, const Styles& styles, bool struck) {
  CellValue value;
  ShownText shown;
  for (const pugi::xml_node paragraph : cell) {
    if (!office::is_named(paragraph, "p") && !office::is_named(paragraph, "h")) continue;
    if (value.has_text) shown.text += '\n';
    value.has_text = true;
    collect_text(paragraph, styles, struck, false, shown);
  }
  if (!value.has_text && !struck) shown.text = attribute(cell, "string-value");
  const std::string text = tidy_spaces(clean_text(shown.text));
  const std::string_view type = attribute(cell, "value-type");
  const bool is_error =
      text.starts_with("Err:") || (text.starts_with('#') && !has_only(text, "#") &&
                                   cell_from_text(0, text).kind == CellKind::error);
  if (text.empty() && (shown.lost_struck_text || (struck && !type.empty()))) {
    value.withdrawn = true;
  } else if (is_error && (type != "string" || !attribute(cell, "formula").empty())) {
    value.cell = {.kind = CellKind::error, .text = text};
  } else if (type == "float" || type == "percentage" || type == "currency") {
    const std::string_view stored = trim(attribute(cell, "value"));
    const auto number = finite_number(stored.substr(stored.starts_with('+') ? 1 : 0));
    if (number) value.cell = number_cell(*number, text, type == "percentage");
    value.damaged = !number && (!stored.empty() || attribute(cell, "formula").empty());
  } else if (type == "date") {
    value.cell = date_cell(attribute(cell, "date-value"), text);
  } else if (type == "boolean") {
    value.cell.text = office::is_set(cell, "boolean-value") ? "TRUE" : "FALSE";
  } else {
    value.cell = cell_from_text(0, text);
    value.has_text = value.has_text || type == "string";
    value.cell.stored_as_text = value.has_text && type != "time";
  }
  return value;
}

}  // namespace ratecheck::ods
