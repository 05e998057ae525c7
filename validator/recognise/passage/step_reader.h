// Turns a line or a sentence that a step matches into keys and figures.
#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "recognise/passage/exhibit_log.h"
#include "recognise/passage/row_figures.h"

namespace ratecheck {

using KeyValues = std::map<const Dimension*, Key>;

// What the lines so far have said. An inner passage starts from a copy.
struct PassageState {
  ExhibitReading* reading = nullptr;
  std::size_t end = 0;  // The line after the passage's last.
  KeyValues keys;
  std::map<const Dimension*, std::vector<Key>> across;
  std::map<Key, double> shares;  // The sum so far of each list of a ragged table.
};

class StepReader {
 public:
  StepReader(const PassageBook& book, ExhibitLog& log) : book_(book), log_(log) {}

  // For a heading or a row whose label matches the line.
  void read_line(const LineStep& step, const JoinedText& line, PassageState& state);
  // Reads each of the paragraph's sentences that the step matches.
  void read_sentences(const LineStep& step, const JoinedText& paragraph, PassageState& state);

  // The keys that the filing has named so far, in its order.
  std::vector<Key> keys_named(const KeyLayout& layout) const;

 private:
  struct LabelMatch;

  void read_match(const LabelMatch& match, PassageState& state);
  void read_under_keys(const LabelMatch& match, KeyValues keys, PassageState& state);
  bool set_keys(const LabelMatch& match, KeyValues& keys, PassageState& state);
  void read_row(const LabelMatch& match, std::span<const RowSlot> slots, KeyValues keys,
                PassageState& state);
  void add(const LabelMatch& match, const Field* field, const KeyValues& keys,
           const JoinedText::Part& part, const Cell& found, ExhibitReading& reading);

  struct NamedKey {
    const ExhibitReading* reading = nullptr;
    Key key;
  };

  const PassageBook& book_;
  ExhibitLog& log_;
  std::map<const Dimension*, std::vector<NamedKey>> named_;
};

}  // namespace ratecheck
