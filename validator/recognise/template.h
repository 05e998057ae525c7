// A template says where an exhibit's figures are, by their labels. docs/writing-templates.md has
// the XML.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "document/xml_file.h"
#include "recognise/schema.h"
#include "vocabulary/label.h"

namespace ratecheck {

// How a label becomes a key.
struct KeyLayout {
  struct Name {
    Pattern label;
    std::string is;
  };

  const Dimension* dimension = nullptr;
  Pattern label;  // What the text must match; a group picks out the key.
  std::vector<Name> names;
};

// A key that holds for a whole exhibit.
struct ExhibitKey : KeyLayout {
  enum class From { label, title, subtitle };

  From from = From::label;
  Pattern skip;  // Lines under the title that are not its subtitle.
};

// A key for each row of a table.
struct DownKey : KeyLayout {
  Pattern column;
  bool fills_down = false;     // A blank takes the key above it.
  bool aligns_at_end = false;  // Without its column, rows take the last keys of the table before.
  Pattern except;  // Rows that are not the table's. With it, the table runs on past other text.
  Pattern child;   // Rows whose key is joined to that of the heading above them.
};

// A key for each column of a table, or for each group of columns.
struct AcrossKey : KeyLayout {
  bool spans = false;
};

struct FieldLayout {
  static constexpr int kLast = -1;
  static constexpr int kInHeading = -1;

  const Field* field = nullptr;
  const Field* total = nullptr;  // A column's is in the total row; a row's is after its keys.
  Pattern row;
  int position = 0;  // The row by its place under the heading, from 1.
  Pattern column;
  int occurrence = 1;  // Which of the columns that match, or else of the rows.
  int offset = 0;      // Columns to the right of it.
  bool after_keys = false;
  bool blank_is_zero = false;
  bool fills_down = false;

  bool names_row() const { return row || position != 0; }
  bool names_column() const { return column || after_keys; }
};

struct TableLayout {
  Pattern header;
  Pattern needs;  // What the exhibit must say somewhere.
  bool first_only = false;
  Pattern total;
  std::optional<KeyLayout> caption;
  std::vector<DownKey> down;
  std::optional<AcrossKey> across;
  std::vector<FieldLayout> fields;
};

// A figure beside its label, or within a sentence.
struct ValueLayout {
  enum class Look { beside, below, last };

  const Field* field = nullptr;
  Pattern label;
  Pattern except;
  Look look = Look::beside;
  std::optional<KeyLayout> key;  // With one, each sentence that matches gives a figure.
};

// A row or column of any table that no other template describes.
struct QuantityLayout {
  const Field* field = nullptr;
  std::string concept_id;  // Either this or `label` says which lines are meant.
  std::string above;       // The concept of a later line of the same table, if there must be one.
  Pattern label;
  Pattern except;
  Pattern within;        // What the exhibit must say somewhere.
  bool overall = false;  // Only the figure for the whole: the total, or the only one.
};

struct PassageBook;

struct Template {
  std::string id;
  std::string pack;  // The name of its folder.
  std::string title;
  Pattern starts;
  Pattern except;
  // Exhibits of rank 1 name the filing's coverages; without any, those of rank 2 do.
  int naming_rank = 0;
  const Field* heading = nullptr;
  std::vector<ExhibitKey> keys;
  std::vector<TableLayout> tables;
  std::vector<ValueLayout> values;
  std::vector<QuantityLayout> quantities;
  std::shared_ptr<const PassageBook> passages;  // Set if it reads line by line.
};

// Adds the template's fields to the schema. Throws InputError.
Template load_template(const SourceFile& source, Schema& schema);

}  // namespace ratecheck
