// The figures found in a filing, by field and keys.
#pragma once

#include <deque>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "document/location.h"
#include "figure/term.h"
#include "recognise/schema.h"

namespace ratecheck {

struct Figure {
  FigureId id{};
  const Field* field = nullptr;  // With `keys`, the first name it was found under.
  Keys keys;
  Place place;
  Term term;              // Of a number or a date.
  Cell cell;              // Its text is empty for a blank that stands for zero.
  bool in_prose = false;  // It is a part of the cell at `place`, not the whole.

  Location location() const { return locate(place, cell.text); }
  std::string coverage() const { return field->coverage(keys); }
  std::string describe() const { return field->describe(keys); }
  bool is_blank() const { return cell.text.empty(); }
};

class Figures {
 public:
  using Entries = std::map<Keys, FigureId>;

  explicit Figures(const Schema& schema) : schema_(&schema), by_field_(schema.fields().size()) {}

  // One printed figure has one id, however many fields name it.
  void add(Figure&& figure);

  // For the figures of tables that no template describes. They have no name that rules can use
  // until `name` gives them one. A loose field's keys are a coverage and a label. `table` tells
  // apart those that a sentence would call by the same `exhibit`.
  const Field& loose_field(std::string title, std::string exhibit, FieldType type,
                           const std::string& table = "");
  FigureId identify(Figure&& figure);
  void name(const Field& field, Keys keys, FigureId id) {
    by_field_[field.index].try_emplace(std::move(keys), id);
  }

  const Figure& operator[](FigureId id) const { return figures_[static_cast<std::size_t>(id)]; }
  const Entries& of(const Field& field) const { return by_field_[field.index]; }
  const std::deque<Figure>& all() const { return figures_; }
  // Most filings have none, which spares a walk through every check's figures.
  bool any_doubtful() const;

  // How many further copies there are of the exhibit that is given most often.
  std::size_t later_copies() const { return later_copies_.size(); }
  // Gives that copy's figures the names of the first copy's, or gives them back. Returns those that
  // differ from the first.
  std::set<FigureId> swap_in_copy(std::size_t copy);

 private:
  const Schema* schema_;
  std::deque<Figure> figures_;
  std::deque<Field> loose_fields_;
  std::vector<Entries> by_field_;
  std::vector<std::map<std::pair<std::size_t, Keys>, FigureId>>
      later_copies_;  // By field and keys.

  // Several figures may stand within one cell's text.
  std::unordered_multimap<std::size_t, FigureId> by_place_;
};

}  // namespace ratecheck
