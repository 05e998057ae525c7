#include "read/pdf/upright.h"

#include <array>
#include <cmath>
#include <utility>

namespace ratecheck::pdf {
namespace {

bool follows(const WordBox& first, const WordBox& second) {
  if (first.turns != second.turns) return false;
  const Box a = turned_back(first, first.turns);
  const Box b = turned_back(second, second.turns);
  return std::abs(a.bottom - b.bottom) < 0.2 * a.height() &&
         std::abs(b.left - a.right) < 0.7 * a.height();
}

}  // namespace

int usual_turns(const std::vector<WordBox>& words) {
  std::array<std::size_t, 4> characters{};
  for (const WordBox& word : words) {
    characters.at(static_cast<std::size_t>(word.turns)) += word.text.size();
  }
  return static_cast<int>(std::ranges::max_element(characters) - characters.begin());
}

std::vector<WordBox> set_upright(std::vector<WordBox> words) {
  const int turns = usual_turns(words);
  std::vector<WordBox> upright;
  std::vector<WordBox> others;
  for (WordBox& word : words) {
    static_cast<Box&>(word) = turned_back(word, turns);
    word.turns = (word.turns + 4 - turns) % 4;
    if (word.turns == 0) {
      upright.push_back(std::move(word));
    } else if (!others.empty() && follows(others.back(), word)) {
      WordBox& run = others.back();
      run.text += " " + word.text;
      run.cover(word);
      run.frame.cover(word.frame);
    } else {
      others.push_back(std::move(word));
    }
  }
  for (WordBox& run : others) {
    if (run.turns != 2) run.top = run.bottom - run.width();
    run.ends.clear();
    upright.push_back(std::move(run));
  }
  return upright;
}

}  // namespace ratecheck::pdf
