// Turns labels into keys, and cells into figures, as a template's types direct.
#pragma once

#include <optional>
#include <string_view>

#include "recognise/coverage_names.h"
#include "recognise/figures.h"
#include "recognise/form/units.h"
#include "recognise/template.h"

namespace ratecheck {

// What the readers of one exhibit share.
struct Reading {
  Figures& figures;
  CoverageNames& coverages;
  Keys exhibit_keys;
  Units& units;

  // `keys` are those that follow the exhibit's.
  void add(const Field& field, Keys keys, const Place& place, Cell cell,
           bool in_prose = false) const;
};

// A coverage comes back as written, for the caller to resolve.
std::optional<Key> parse_key(const KeyLayout& layout, std::string_view label);

// The key only if one of the layout's names gives it, where the layout has names.
std::optional<Key> parse_named_key(const KeyLayout& layout, std::string_view label);

// The cell as a figure of this type, if it is one.
std::optional<Cell> as_type(const Cell& cell, FieldType type);

}  // namespace ratecheck
