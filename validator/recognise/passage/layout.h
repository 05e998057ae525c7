// A line-by-line template as loaded. docs/writing-templates.md has the XML.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "recognise/template.h"

namespace ratecheck {

// What to do at each line that `label` matches.
struct LineStep {
  enum class Kind { heading, across, row, sentence };

  Kind kind = Kind::row;
  Pattern label;
  Pattern except;
  Pattern cue;              // A paragraph that says this has the sentence, in some words or other.
  std::optional<int> line;  // Only this line, counted from the passage's first.
  std::vector<std::pair<const KeyLayout*, Key>> fixed_keys;
  // By group of the label: the key that it sets, or the figure that it is.
  std::vector<std::pair<std::string, const KeyLayout*>> key_groups;
  std::vector<std::pair<std::string, const Field*>> field_groups;

  const KeyLayout* key = nullptr;  // That a heading counts, or that runs across.
  Pattern each;                    // Finds the keys that run across.
  std::vector<Key> listed;         // The keys that run across, where no line names them.
  Pattern below;                   // The line that names them follows the table.

  std::vector<const Field*> gives;       // For the figures after the label. Null passes one over.
  std::vector<const KeyLayout*> across;  // The last runs fastest.
  const KeyLayout* shared_by = nullptr;  // The row holds for each key that runs across.
  const KeyLayout* after = nullptr;      // Its figures follow one for each of these.
  Pattern only;                          // What a figure must look like.
  bool ragged = false;
  bool allows_more = false;           // Figures may follow those that it gives.
  bool new_first = false;             // In a redline.
  const Field* struck_out = nullptr;  // Takes a redline's old figure.
};

struct Passage {
  std::string id;  // Of an exhibit.
  Pattern from;
  Pattern to;
  Pattern from_sentence;  // Starts it wherever the sentence's lines break.
  // Titles, as words in lower case, that start it even with one word changed.
  std::vector<std::vector<std::string>> like;
  // The ids of exhibits: a filing that has one of them has this one too.
  std::vector<std::string> expected_with;
  std::vector<const Field*> required;   // Each instance of the exhibit prints these.
  int above = 0;                        // Lines over its first that may set keys.
  const Field* heading = nullptr;       // Set if it is an exhibit.
  const KeyLayout* numbered = nullptr;  // A key that counts its instances.
  std::vector<LineStep> steps;
  std::vector<Passage> inner;
};

struct PassageBook {
  Pattern needs;
  Pattern zero;  // Words that stand for zero.
  // Wrapped lines are rejoined, and what does not fit the template is put in doubt and listed.
  bool guarded = false;
  std::map<std::string, KeyLayout> keys;
  std::vector<Passage> exhibits;
};

}  // namespace ratecheck
