#include "read/pdf/wrapped_runs.h"

#include <cmath>
#include <map>
#include <span>
#include <utility>

#include "read/layout/figure_words.h"

namespace ratecheck::pdf {
namespace {

// As shares of a line's height.
constexpr double kLevel = 0.11;
constexpr double kSameStep = 0.025;
constexpr double kLeastLeading = 0.8;
constexpr double kMostLeading = 1.42;

struct Piece {
  Run* run = nullptr;
  int mates = 0;  // How many other runs are level with it.
  bool beside_figure = false;
  bool near_miss = false;  // It is almost level with other text, as what overflows a row is.
  Piece* next = nullptr;
  bool follows = false;
};

using Chain = std::vector<Piece*>;

double step(const Piece& upper, const Piece& lower) {
  return lower.run->middle() - upper.run->middle();
}
long size_of(const Piece& piece) { return std::lround(piece.run->height() * 5); }

bool is_key(const Run& run) {
  return layout::is_column_key(run.words[0].text) &&
         (run.words.size() == 1 || run.words[1].text.starts_with('='));
}

bool follows_as_next_line(const Run& upper, const Run& lower) {
  const double height = upper.height();
  const double leading = (lower.middle() - upper.middle()) / height;
  if (leading < kLeastLeading || leading > kMostLeading ||
      std::abs(lower.height() - height) > 0.03 * height || is_key(upper) || is_key(lower)) {
    return false;
  }
  return std::abs(upper.left - lower.left) < 0.05 * height ||
         std::abs(upper.centre() - lower.centre()) < 0.25 * height ||
         std::abs(upper.right - lower.right) < 0.05 * height;
}

bool may_wrap(const Run& upper, const Run& lower) {
  return !upper.figure && !lower.figure && follows_as_next_line(upper, lower);
}

// "$200,000 to" over "$399,999" is one band, and its end is no figure.
bool breaks_off_in_a_band(const Run& run) {
  const std::string& last = run.words.back().text;
  return run.words.size() > 1 && (last == "-" || last == "–" || last == "to") &&
         layout::is_figure(run.words.end()[-2].text);
}

class Wrapping {
 public:
  explicit Wrapping(std::vector<Run>& runs) {
    for (Run& run : runs) pieces_.push_back({&run});
    std::ranges::sort(pieces_, {}, [](const Piece& piece) { return downwards(*piece.run); });
    for_near_pairs([](Piece& a, Piece& b) {
      if (b.run->figure && breaks_off_in_a_band(*a.run) && follows_as_next_line(*a.run, *b.run))
        b.run->figure = false;
    });
    for_near_pairs([&](Piece& a, Piece& b) { compare(a, b); });
    std::ranges::sort(row_steps_);
    find_leadings();
  }

  void join() {
    link([&](const Piece& a, const Piece& b) {
      const auto leading = leadings_.find(size_of(a));
      return leading != leadings_.end() && !(a.beside_figure && b.beside_figure) &&
             std::abs(step(a, b) - leading->second) < kSameStep * a.run->height();
    });
    const std::vector<Chain> led = chains();
    const bool overflows = std::ranges::any_of(led, [](const Chain& chain) {
      const Piece& first = *chain[0];
      const Piece& last = *chain.back();
      return first.near_miss && !first.beside_figure &&
             (last.beside_figure || last.mates > first.mates);
    });
    for (const Chain& chain : led) {
      if (!overflows && is_centred_on_headings(chain)) continue;
      if (const Piece* row = row_of(chain, overflows)) merge(chain, row->run->middle());
    }
    if (overflows) return_strays();

    link([](const Piece& a, const Piece& b) { return !a.beside_figure && !b.beside_figure; });
    for (const Chain& chain : chains()) merge_centred_cells(chain);
    settle();
  }

 private:
  template <typename Action>
  void for_near_pairs(Action action) {
    constexpr std::ptrdiff_t kMostNeighbours = 400;  // Bounds the work on a page of specks.
    for (auto a = pieces_.begin(); a != pieces_.end(); ++a) {
      const double reach = kMostLeading * a->run->height();
      for (auto b = a + 1; b != pieces_.end() && step(*a, *b) <= reach && b - a < kMostNeighbours;
           ++b) {
        action(*a, *b);
      }
    }
  }

  void compare(Piece& a, Piece& b) {
    const double distance = step(a, b) / std::max(a.run->height(), b.run->height());
    if (distance >= kLevel && distance < 0.4 && size_of(a) == size_of(b))
      a.near_miss = b.near_miss = true;
    if (a.run->overlap(*b.run) > 0) {
      if (a.run->figure && b.run->figure) row_steps_.push_back(step(a, b));
    } else if (distance < kLevel) {
      ++a.mates;
      ++b.mates;
      a.beside_figure = a.beside_figure || b.run->figure;
      b.beside_figure = b.beside_figure || a.run->figure;
    }
  }

  bool is_row_step(double distance, double height) const {
    const auto found = std::ranges::lower_bound(row_steps_, distance - kSameStep * height);
    return found != row_steps_.end() && *found < distance + kSameStep * height;
  }

  // For each size of type, the least distance between lines that is common and is not a row's.
  void find_leadings() {
    std::map<long, std::vector<double>> steps;
    for_near_pairs([&](const Piece& a, const Piece& b) {
      if (!(a.beside_figure && b.beside_figure) && may_wrap(*a.run, *b.run) &&
          !is_row_step(step(a, b), a.run->height())) {
        steps[size_of(a)].push_back(step(a, b));
      }
    });
    for (auto& [size, all] : steps) {
      std::ranges::sort(all);
      const auto count = [&all = all](double first) {
        return std::ranges::upper_bound(all, first * (1 + kSameStep)) -
               std::ranges::lower_bound(all, first);
      };
      const auto most = count(*std::ranges::max_element(all, {}, count));
      const auto first = std::ranges::find_if(all, [&](double s) { return 3 * count(s) > most; });
      leadings_[size] = first[count(*first) / 2];
    }
  }

  template <typename Test>
  void link(Test test) {
    std::erase_if(pieces_, [](const Piece& piece) { return piece.run->words.empty(); });
    for (Piece& piece : pieces_) {
      piece.next = nullptr;
      piece.follows = false;
    }
    for_near_pairs([&](Piece& a, Piece& b) {
      if (a.next != nullptr || b.follows || !may_wrap(*a.run, *b.run) || !test(a, b)) return;
      a.next = &b;
      b.follows = true;
    });
  }

  std::vector<Chain> chains() {
    std::vector<Chain> all;
    for (Piece& first : pieces_) {
      if (first.follows || first.next == nullptr) continue;
      Chain& chain = all.emplace_back();
      for (Piece* piece = &first; piece != nullptr; piece = piece->next) chain.push_back(piece);
    }
    return all;
  }

  std::span<const Piece> between(double top, double bottom) const {
    const auto middle = [](const Piece& piece) { return piece.run->middle(); };
    return {std::ranges::lower_bound(pieces_, top, {}, middle),
            std::ranges::upper_bound(pieces_, bottom, {}, middle)};
  }

  static Box extent_of(const Chain& chain) {
    Box box = chain[0]->run->whole;
    for (const Piece* piece : chain) {
      const Box& line = piece->run->whole;
      box = {std::min(box.left, line.left), std::max(box.right, line.right), box.top, line.bottom};
    }
    return box;
  }

  // The line of a wrapped cell that is level with the rest of its row, if there is just one.
  const Piece* row_of(const Chain& chain, bool overflows) const {
    const auto beside_figures = std::ranges::count_if(chain, &Piece::beside_figure);
    // So many lines, each level with others, are a column of a table of words.
    constexpr std::ptrdiff_t kMostLevelLines = 8;
    if (std::ranges::count_if(chain, [](const Piece* piece) { return piece->mates > 0; }) >
        kMostLevelLines)
      return nullptr;
    // Text that is too long for its row rises out of it, over the rows above.
    if (overflows) return chain.back()->mates > 0 || chain[0]->near_miss ? chain.back() : nullptr;
    if (beside_figures == 0 && is_tight_heading(chain)) return chain.back();
    const auto is_row = [&](const Piece* piece) {
      return beside_figures > 0 ? piece->beside_figure : piece->mates > 0;
    };
    if (std::ranges::count_if(chain, is_row) != 1) return nullptr;
    const Piece* row = *std::ranges::find_if(chain, is_row);

    const Box extent = extent_of(chain);
    for (std::size_t i = 1; i < chain.size(); ++i) {
      const Run& upper = *chain[i - 1]->run;
      const double wanted = upper.width() + upper.height() + chain[i]->run->words[0].width();
      if (wanted < extent.width() || upper.words.back().text.ends_with(':')) return nullptr;
    }
    // Other lines with cells over or under the row's own are headings, or rows themselves.
    const std::span<const Piece> near = between(extent.top, extent.bottom);
    for (const Piece& mate : near) {
      if (&mate == row || std::abs(step(mate, *row)) > kLevel * row->run->height()) continue;
      if (mate.run->overlap(extent) > 0) return nullptr;
      const auto is_stacked = [&](const Piece& other) {
        return &other != &mate && other.run->overlap(*mate.run) > 0;
      };
      if (mate.run->figure && std::ranges::any_of(near, is_stacked)) return nullptr;
    }
    return row;
  }

  // A line that has risen out of its row goes back, though the rest of its cell is lost.
  void return_strays() {
    for (Piece& piece : pieces_) {
      const auto leading = leadings_.find(size_of(piece));
      if (piece.follows || piece.next != nullptr || !piece.near_miss || piece.mates > 0 ||
          piece.run->figure || leading == leadings_.end()) {
        continue;
      }
      const double row = piece.run->middle() + leading->second;
      const double slack = kSameStep * piece.run->height();
      if (!between(row - slack, row + slack).empty()) merge({&piece}, row);
    }
  }

  // It ends just above figures, whose rows are further apart than its lines.
  bool is_tight_heading(const Chain& chain) const {
    const Run& last = *chain.back()->run;
    const double leading = step(*chain[0], *chain[1]);
    const auto row_step = std::ranges::upper_bound(row_steps_, leading);
    if (chain.back()->mates == 0 || row_step == row_steps_.end() || *row_step > 1.3 * leading)
      return false;
    const auto has_more_mates = [&](const Piece* piece) {
      return piece->mates > chain.back()->mates;
    };
    if (std::ranges::any_of(chain, has_more_mates)) return false;
    return std::ranges::any_of(between(last.bottom, last.bottom + 3 * last.height()),
                               [](const Piece& piece) { return piece.run->figure; });
  }

  // Its lines fall between those of the figures beside it.
  bool is_centred_on_figures(const Chain& chain) const {
    const Box extent = extent_of(chain);
    const double slack = 0.3 * chain[0]->run->height();
    return std::ranges::any_of(between(extent.top + slack, extent.bottom - slack),
                               [&](const Piece& piece) {
                                 return piece.run->figure && piece.run->overlap(extent) < 0 &&
                                        std::abs(piece.run->middle() - extent.middle()) < slack;
                               });
  }

  // Its lines fall around those of headings that need only one, and it spans none of them.
  bool is_centred_on_headings(const Chain& chain) const {
    constexpr std::size_t kMostLines = 5;
    if (chain.size() > kMostLines) return false;
    const Box extent = extent_of(chain);
    int headings = 0;
    // Rows of words are level with each other too, but none stands half a line from the next.
    bool has_half_line = false;
    for (const Piece& piece : between(extent.top, extent.bottom)) {
      const double offset = std::abs(piece.run->middle() - extent.middle()) / piece.run->height();
      has_half_line = has_half_line || (offset > kLeastLeading / 2 && offset < kMostLeading / 2);
      if (piece.run->words.empty() || std::ranges::count(chain, &piece) > 0) continue;
      if (piece.run->overlap(extent) > 0) return false;
      headings += offset < kLevel && !piece.follows && piece.next == nullptr ? 1 : 0;
    }
    const auto is_under_it = [&](const Piece& piece) {
      return piece.run->figure && piece.run->overlap(extent) > 0;
    };
    const double reach = extent.bottom + 2 * chain[0]->run->height();
    return has_half_line &&
           headings > (std::ranges::any_of(between(extent.bottom, reach), is_under_it) ? 0 : 1);
  }

  // The wrapped cells of one column may follow each other as closely as their own lines do.
  void merge_centred_cells(const Chain& chain) {
    constexpr std::ptrdiff_t kMostLinesInCell = 8;
    for (auto first = chain.begin(); first + 1 < chain.end(); ++first) {
      for (auto last = first + 1; last < chain.end() && last - first < kMostLinesInCell; ++last) {
        const Chain cell(first, last + 1);
        if (!is_centred_on_figures(cell) && !is_centred_on_headings(cell)) continue;
        merge(cell, (cell[0]->run->middle() + cell.back()->run->middle()) / 2);
        first = last;
        break;
      }
    }
  }

  void merge(const Chain& chain, double middle) {
    const Box extent = extent_of(chain);
    Run& run = *chain[0]->run;
    for (Piece* piece : std::span(chain).subspan(1)) {
      std::vector<WordBox> words = std::exchange(piece->run->words, {});
      std::string& last = run.words.back().text;
      const bool hyphenated = last.size() > 1 && last.ends_with('-');
      if (hyphenated) last += words[0].text;
      run.words.insert(run.words.end(), words.begin() + (hyphenated ? 1 : 0), words.end());
    }
    run.whole = extent;
    run.parted = true;
    moves_.emplace_back(&run, middle);
    chain[0]->beside_figure = true;  // So that it joins no other.
  }

  // Joined runs move only at the end, since the pieces are kept in order of their places.
  void settle() const {
    for (const auto& [run, middle] : moves_) {
      const double half = run->height() / 2;
      static_cast<Box&>(*run) = {run->whole.left, run->whole.right, middle - half, middle + half};
    }
  }

  std::vector<Piece> pieces_;  // From the top.
  std::vector<double> row_steps_;
  std::map<long, double> leadings_;
  std::vector<std::pair<Run*, double>> moves_;
};

}  // namespace

void join_wrapped_runs(std::vector<Run>& runs) {
  Wrapping(runs).join();
  std::erase_if(runs, [](const Run& run) { return run.words.empty(); });
}

}  // namespace ratecheck::pdf
