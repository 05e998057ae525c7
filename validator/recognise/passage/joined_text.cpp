#include "recognise/passage/joined_text.h"

#include <algorithm>
#include <iterator>

namespace ratecheck {

void JoinedText::append(const Line& line) {
  for (std::size_t i = 0; i < line.labels.size(); ++i) {
    if (!text.empty() && !line.labels[i].empty()) text += ' ';
    parts.push_back({&line, i, text.size()});
    text += line.labels[i];
  }
}

void JoinedText::append(const JoinedText& more) {
  for (const Part& part : more.parts) {
    if (part.index == 0) append(*part.line);
  }
}

const JoinedText::Part& JoinedText::part_at(std::size_t offset) const {
  return *std::prev(std::ranges::upper_bound(parts, offset, {}, &Part::start));
}

bool JoinedText::ends_sentence() const {
  const std::string& last = parts.back().cell().text;
  return last.ends_with('.') || last.ends_with(':');
}

}  // namespace ratecheck
