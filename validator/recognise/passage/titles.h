// Finds the lines at which passages start.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "recognise/passage/joined_text.h"
#include "recognise/passage/layout.h"

namespace ratecheck {

// With a word changed, a shorter title would keep too little to tell it from other lines.
inline constexpr std::size_t kShortestLikeTitle = 4;

// In lower case.
std::vector<std::string> title_words(std::string_view title);

// A document's lines as the template reads them: a guarded one has wrapped lines rejoined.
std::vector<JoinedText> lines_to_read(std::span<const Line> lines, const PassageBook& book);

// The passage that starts at the first of `lines`, if any. An exact title wins over a near one.
const Passage* passage_starting(std::span<const JoinedText> lines,
                                std::span<const Passage> passages);

// How many of `lines` the passage's title or opening sentence takes.
std::size_t title_length(std::span<const JoinedText> lines, const Passage& passage);

}  // namespace ratecheck
