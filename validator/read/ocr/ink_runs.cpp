#include "read/ocr/ink_runs.h"

#include <algorithm>
#include <cmath>

namespace ratecheck::ocr {
namespace {

constexpr double kSmallestLetter = 7;  // In pixels.
constexpr double kTallestLetter = 150;
constexpr double kWidestTypewriterSpace = 1.6;
constexpr double kWidestSpace = 0.85;  // In heights of the letters.

double quantile(std::vector<double> values, double share) {
  const auto place =
      values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::ranges::nth_element(values, place);
  return *place;
}

// A run as it grows from left to right.
class OpenRun {
 public:
  OpenRun(const Blot& blot, double usual, double widest_space)
      : run_{blot}, usual_(usual), widest_space_(widest_space) {
    add(blot);
  }

  void add(const Blot& blot) {
    run_.cover(blot);
    run_.blots.push_back(blot);
    if (!is_letter(blot)) return;
    heights_ += blot.height();
    ++letters_;
  }

  // How far off the line the blot is, or a negative number if it is no part of this run.
  double distance_to(const Blot& blot) const {
    if (is_passed(blot)) return -1;
    const double size = std::max(letter_height(), is_letter(blot) ? blot.height() : 0);
    if (blot.left - run_.right > widest_space_ * std::min(size, 1.3 * letter_height())) return -1;
    const bool is_smaller = blot.height() < run_.height();
    const pdf::Box& small = is_smaller ? blot : run_;
    const pdf::Box& large = is_smaller ? run_ : blot;
    // Dots, commas and quotation marks may stand clear of the letters.
    const double slack = small.height() > 0.55 * size ? 0 : 0.3 * size;
    if (small.middle() < large.top - slack || small.middle() > large.bottom + slack) return -1;
    return std::abs(small.middle() - large.middle());
  }

  bool is_passed(const Blot& blot) const { return blot.left - run_.right > 2 * letter_height(); }
  bool has_letters() const { return letters_ > 0; }
  InkRun take() { return std::move(run_); }

 private:
  bool is_letter(const pdf::Box& blot) const {
    return blot.height() >= std::max(kSmallestLetter, 0.4 * usual_);
  }
  double letter_height() const {
    return letters_ == 0 ? usual_ : std::max(heights_ / letters_, std::min(usual_, run_.height()));
  }

  InkRun run_;
  double usual_;
  double widest_space_;
  double heights_ = 0;
  int letters_ = 0;
};

// Brackets and descenders hang below the baseline, and signs float above it.
void measure(InkRun& run, double usual) {
  const double tallest = std::ranges::max(run.blots, {}, &Blot::height).height();
  std::vector<double> bottoms;
  for (const Blot& blot : run.blots) {
    if (blot.height() > 0.55 * tallest) bottoms.push_back(blot.bottom);
  }
  const double highest = quantile(bottoms, 0.2);
  std::erase_if(bottoms, [&](double bottom) { return std::abs(bottom - highest) > 0.1 * tallest; });
  run.baseline = quantile(bottoms, 0.5);
  std::vector<double> heights;
  for (const Blot& blot : run.blots) {
    if (run.baseline - blot.top > 0.87 * (run.baseline - run.top))
      heights.push_back(run.baseline - blot.top);
  }
  run.capital = heights.empty() ? tallest : quantile(heights, 0.5);
  // A word such as "or" has no tall letter.
  if (run.capital > 0.68 * usual && run.capital < 0.8 * usual && run.blots.size() < 4)
    run.capital = usual;
}

// A point or a quotation mark stands close to its letter, and dirt need not.
void drop_specks_at_ends(InkRun& run) {
  const auto is_speck = [&](const Blot& blot, const Blot& neighbour) {
    const double size = std::max(blot.width(), blot.height());
    const bool is_round = blot.width() < 1.6 * blot.height();
    const bool is_on_line = std::abs(blot.bottom - run.baseline) < 0.15 * run.capital;
    const double gap = -blot.overlap(neighbour);
    return size < 0.25 * run.capital && is_round && gap > (is_on_line ? 0.5 : 0.1) * run.capital;
  };
  std::vector<Blot>& blots = run.blots;
  if (blots.size() > 1 && is_speck(blots[0], blots[1])) blots.erase(blots.begin());
  if (blots.size() > 1 && is_speck(blots.back(), blots[blots.size() - 2])) blots.pop_back();
  static_cast<pdf::Box&>(run) = blots[0];
  for (const Blot& blot : blots) run.cover(blot);
}

bool is_dash_or_equals(const InkRun& run, double usual) {
  const auto is_bar = [&](const Blot& blot) {
    return blot.width() > std::max({0.25 * usual, 1.6 * blot.height(), 0.8 * run.width()}) &&
           blot.height() > 1;
  };
  return run.blots.size() <= 2 && run.width() < 1.6 * usual &&
         std::ranges::all_of(run.blots, is_bar);
}

// A dashed rule, or a hairline that the scan broke up, is a long chain of flat blots.
void drop_broken_rules(std::vector<Blot>& blots, double usual) {
  constexpr std::size_t kFewestPieces = 4;
  const auto flat = std::ranges::partition(blots, [&](const Blot& blot) {
    return blot.height() > 0.2 * usual || blot.width() < 1.5 * blot.height();
  });
  std::vector<Blot> pieces(flat.begin(), flat.end());
  blots.erase(flat.begin(), flat.end());
  std::ranges::sort(pieces, {}, pdf::across);
  std::vector<std::vector<Blot>> chains;
  const auto end_chains_before = [&](double left) {
    std::erase_if(chains, [&](const std::vector<Blot>& chain) {
      if (left - chain.back().right < 0.8 * usual) return false;
      if (chain.size() < kFewestPieces) blots.insert(blots.end(), chain.begin(), chain.end());
      return true;
    });
  };
  for (const Blot& piece : pieces) {
    end_chains_before(piece.left);
    const auto level = std::ranges::find_if(chains, [&](const std::vector<Blot>& chain) {
      return std::abs(chain.back().middle() - piece.middle()) <= 2;
    });
    (level == chains.end() ? chains.emplace_back() : *level).push_back(piece);
  }
  end_chains_before(HUGE_VAL);
}

// A typewriter gives a comma as much room as a digit.
bool are_typewritten(const std::vector<InkRun>& runs) {
  std::vector<double> reaches;
  for (const InkRun& run : runs) {
    for (std::size_t i = 1; i + 1 < run.blots.size(); ++i) {
      const Blot& mark = run.blots[i];
      // In a figure it has no space after it.
      const double lean = mark.overlap(run.blots[i - 1]) - mark.overlap(run.blots[i + 1]);
      if (mark.top > run.baseline - 0.35 * run.capital && lean < 0.25 * run.capital)
        reaches.push_back((run.blots[i + 1].centre() - run.blots[i - 1].centre()) / run.capital);
    }
  }
  return reaches.size() >= 5 && quantile(std::move(reaches), 0.3) > 1.5;
}

// The blots are in order from the left.
std::vector<InkRun> grouped(const std::vector<Blot>& blots, double usual, double widest_space) {
  std::vector<OpenRun> runs;
  std::vector<std::size_t> open;
  for (const Blot& blot : blots) {
    std::erase_if(open, [&](std::size_t i) { return runs[i].is_passed(blot); });
    OpenRun* nearest = nullptr;
    double least = 0;
    for (const std::size_t i : open) {
      double distance = runs[i].distance_to(blot);
      if (distance < 0) continue;
      if (!runs[i].has_letters()) distance += usual;
      if (nearest != nullptr && distance >= least) continue;
      nearest = &runs[i];
      least = distance;
    }
    if (nearest != nullptr) {
      nearest->add(blot);
    } else {
      open.push_back(runs.size());
      runs.emplace_back(blot, usual, widest_space);
    }
  }

  std::vector<InkRun> kept;
  for (OpenRun& grown : runs) {
    const bool has_letters = grown.has_letters();
    InkRun run = grown.take();
    if (has_letters) {
      measure(run, usual);
      drop_specks_at_ends(run);
    } else if (is_dash_or_equals(run, usual)) {
      run.is_dash = true;
      run.capital = usual;
      run.baseline = run.middle() + 0.38 * usual;
    } else {
      continue;
    }
    kept.push_back(std::move(run));
  }
  return kept;
}

}  // namespace

double usual_height(const std::vector<Blot>& blots) {
  std::vector<double> heights;
  for (const Blot& blot : blots) {
    if (blot.height() >= kSmallestLetter && blot.height() <= kTallestLetter)
      heights.push_back(blot.height());
  }
  // Above the median, since most letters of prose are short.
  return heights.empty() ? 0 : quantile(std::move(heights), 0.7);
}

std::vector<InkRun> ink_runs(std::vector<Blot> blots) {
  const double usual = usual_height(blots);
  drop_broken_rules(blots, usual);
  std::erase_if(blots, [&](const Blot& blot) {
    const bool is_scrap_of_rule = blot.height() < 0.3 * usual && blot.width() > 2.5 * usual;
    return blot.width() * blot.height() < 3 || blot.height() > kTallestLetter || is_scrap_of_rule;
  });
  std::ranges::sort(blots, {}, pdf::across);

  std::vector<InkRun> runs = grouped(blots, usual, kWidestSpace);
  return are_typewritten(runs) ? grouped(blots, usual, kWidestTypewriterSpace) : runs;
}

}  // namespace ratecheck::ocr
