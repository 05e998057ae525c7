// The names that templates give to figures, and that rules use.
#pragma once

#include <compare>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "vocabulary/vocabulary.h"

namespace ratecheck {

enum class KeyType { text, coverage, period, year, date, number };

// A period or a date is held as the serial number of its last day.
struct Key {
  double number = 0;
  std::string text;

  auto operator<=>(const Key&) const = default;
};

using Keys = std::vector<Key>;

// A way of telling figures of one field apart, such as the coverage or the age.
struct Dimension {
  std::size_t index = 0;
  std::string name;
  KeyType type = KeyType::text;
  std::string shown;               // How a key reads in a finding: "{} months".
  std::string usual;               // A key that goes without saying.
  std::vector<std::string> names;  // The text keys that templates name.

  bool is_text() const { return type == KeyType::text || type == KeyType::coverage; }
  // Reports give the coverage separately.
  bool goes_without_saying(const Key& key) const {
    return type == KeyType::coverage || (is_text() && key.text == usual);
  }
  bool is_date() const { return type == KeyType::period || type == KeyType::date; }
};

std::string format_key(const Dimension& dimension, const Key& key);

enum class FieldType { number, percent, count, date, period, text };

struct Field {
  std::size_t index = 0;
  std::string name;     // "ratemaking.earned_premium"
  std::string title;    // "earned premium"
  std::string exhibit;  // "the ratemaking data page"
  FieldType type = FieldType::number;
  std::vector<const Dimension*> dimensions;
  bool combines_coverages = false;
  bool padded = false;             // Its trailing zeros, past a tenth of a percent, are not digits.
  bool leaves_table_open = false;  // What its table prints is still checked by inference.
  const Field* heading = nullptr;  // The field that holds its exhibit's title.

  // The coverage among `keys`, "Combined" for a total over coverages, or else nothing.
  // It is no template's, so the schema does not have it.
  bool is_loose() const { return heading == nullptr; }
  std::string coverage(const Keys& keys) const;
  // "earned premium for 2018 Q2". The coverage is left to the caller.
  std::string describe(const Keys& keys) const;
};

class Schema {
 public:
  Schema();
  Schema(const Schema&) = delete;
  Schema& operator=(const Schema&) = delete;

  const Field* field(std::string_view name) const;
  const Dimension* dimension(std::string_view name) const;
  const std::deque<Field>& fields() const { return fields_; }
  const std::deque<Dimension>& dimensions() const { return dimensions_; }

  // Each gives what it already holds under that name, and throws std::invalid_argument if the
  // two differ in type or keys.
  Dimension& add(Dimension dimension);
  const Field& add(Field field);

  const Vocabulary& vocabulary() const { return vocabulary_; }
  void load_vocabulary(std::span<const SourceFile> sources) { vocabulary_.load(sources); }

  // A figure whose exhibit is given twice is kept as a pair of these.
  const Field& first_copy() const { return fields_[0]; }
  const Field& later_copy() const { return fields_[1]; }

 private:
  Vocabulary vocabulary_;
  std::deque<Dimension> dimensions_;
  std::deque<Field> fields_;
  std::unordered_map<std::string_view, const Field*> fields_by_name_;
};

}  // namespace ratecheck
