#include "recognise/form/reading.h"

#include <algorithm>

namespace ratecheck {
namespace {

std::optional<Key> named_key(const KeyLayout& layout, std::string_view label) {
  const auto name = std::ranges::find_if(layout.names, [&](const KeyLayout::Name& candidate) {
    return candidate.label.matches(label);
  });
  if (name == layout.names.end()) return std::nullopt;
  return layout.dimension->is_text() ? Key{.text = name->is} : Key{parse_number(name->is)->value};
}

std::optional<Key> typed_key(KeyType type, std::string_view text) {
  if (text.empty()) return std::nullopt;
  if (type == KeyType::text || type == KeyType::coverage) return Key{.text = std::string(text)};
  if (type == KeyType::number) {
    const auto number = parse_number(text);
    return number ? std::optional(Key{number->value}) : std::nullopt;
  }
  const auto date = type == KeyType::date ? parse_date(text) : parse_period_end(text);
  if (!date) return std::nullopt;
  return Key{static_cast<double>(type == KeyType::year ? date->year : date->serial())};
}

}  // namespace

void Reading::add(const Field& field, Keys keys, const Place& place, Cell cell,
                  bool in_prose) const {
  units.apply(place, cell);
  keys.insert(keys.begin(), exhibit_keys.begin(), exhibit_keys.end());
  figures.add({.field = &field,
               .keys = std::move(keys),
               .place = place,
               .cell = std::move(cell),
               .in_prose = in_prose});
}

std::optional<Key> parse_key(const KeyLayout& layout, std::string_view label) {
  if (auto key = named_key(layout, label)) return key;
  if (layout.label) {
    const auto match = layout.label.find(label);
    if (!match) return std::nullopt;
    label = match->capture.value_or(label);
  }
  return typed_key(layout.dimension->type, label);
}

std::optional<Key> parse_named_key(const KeyLayout& layout, std::string_view label) {
  return layout.names.empty() ? parse_key(layout, label) : named_key(layout, label);
}

std::optional<Cell> as_type(const Cell& cell, FieldType type) {
  Cell typed = cell;
  if (type == FieldType::text) {
    typed.kind = CellKind::text;
    return typed;
  }
  if (type == FieldType::date || type == FieldType::period) {
    if (cell.kind == CellKind::date) return typed;
    const auto date = type == FieldType::date ? parse_date(cell.text) : parse_period_end(cell.text);
    if (!date) return std::nullopt;
    typed.kind = CellKind::date;
    typed.date = *date;
    return typed;
  }
  if (cell.kind == CellKind::error) return typed;
  if (cell.kind != CellKind::number) {
    // Accounting formats print zero as a dash.
    const std::string label = label_of(cell.text);
    const auto number =
        label == "-" || label == "$ -" || label == "$-" ? parse_number("0") : parse_number(label);
    if (!number) return std::nullopt;
    typed.kind = CellKind::number;
    typed.number = *number;
  }
  if (type == FieldType::percent && !typed.number.style.percent) return std::nullopt;
  return typed;
}

}  // namespace ratecheck
