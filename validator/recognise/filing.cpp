#include "recognise/filing.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "document/manifest.h"
#include "figure/characters.h"
#include "figure/strings.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestHeading = 120;
constexpr std::size_t kMostCellsInAHeading = 2;
constexpr std::size_t kMostWordsInAState = 3;
// A file's first lines say what it is.
constexpr std::size_t kLinesInATitle = 6;

// How often each answer is given.
class Votes {
 public:
  void add(std::string_view answer) {
    if (!answer.empty()) ++counts_[std::string(answer)];
  }

  // A list of all the states, or a mention of a neighbour, must not decide.
  std::string clear_winner() const {
    const auto first = std::ranges::max_element(counts_, {}, &Counts::value_type::second);
    const auto is_rival = [&](const Counts::value_type& other) {
      return other.first != first->first && 2 * other.second > first->second;
    };
    return first == counts_.end() || std::ranges::any_of(counts_, is_rival) ? "" : first->first;
  }

 private:
  using Counts = std::map<std::string, std::size_t>;
  Counts counts_;
};

// The text after a label such as "State:", in its own cell or the next.
std::string value_after(const Pattern& label, const Line& line) {
  const std::vector<Cell>& cells = line.row().cells;
  for (std::size_t i = 0; label.may_match(line.pairs) && i < cells.size(); ++i) {
    const auto match = label.find(cells[i].text);
    if (!match) continue;
    if (std::string rest = label_of(match->rest); !rest.empty()) return rest;
    if (i + 1 < cells.size() && !cells[i + 1].text.ends_with(':')) return line.labels[i + 1];
  }
  return "";
}

// The longest name comes first, since "West Virginia" holds "Virginia".
std::string_view state_in(const Words& words) {
  for (std::size_t first = 0; first < words.size(); ++first) {
    for (std::size_t count = std::min(kMostWordsInAState, words.size() - first); count > 0;
         --count) {
      std::string name;
      for (const std::string& word : std::span(words).subspan(first, count))
        append_words(name, word);
      // Two letters amid words are a word, such as "in" or "or", more often than a postal code.
      if (name.size() > 2 && !state_named(name).empty()) return state_named(name);
    }
  }
  return {};
}

class Identifier {
 public:
  explicit Identifier(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void read(std::span<const Line> lines) {
    for (const Line& line : lines) {
      read_labelled(line);
      if (line.has_figures || line.labels.size() > kMostCellsInAHeading) continue;
      for (const std::string& label : line.labels) {
        if (label.size() <= kLongestHeading)
          read_heading(label, line.place,
                       &line < lines.data() + std::min(kLinesInATitle, lines.size()));
      }
    }
  }

  Filing filing() const {
    return {company_.answer(), state_.answer(), line_.answer(), is_manual_, rating_steps_};
  }

 private:
  // What a form states outranks what a file's title mentions, and that outranks other headings.
  struct Evidence {
    Votes stated;
    Votes in_titles;
    Votes in_headings;

    void mention(std::string_view answer, bool is_title) {
      (is_title ? in_titles : in_headings).add(answer);
    }

    std::string answer() const {
      for (const Votes* votes : {&stated, &in_titles, &in_headings}) {
        if (std::string winner = votes->clear_winner(); !winner.empty()) return winner;
      }
      return "";
    }
  };

  void read_labelled(const Line& line) {
    static const Pattern kState(R"(^\W*(filing )?state:)");
    static const Pattern kCompany(R"(^\W*((first )?filing company|company name|company|insurer):)");
    static const Pattern kLine(
        R"(^\W*(toi/sub-toi|toi|type of insurance|line|line of (business|insurance)):)");
    if (const std::string state = value_after(kState, line); !state.empty())
      state_.stated.add(state.size() == 2 ? state_named(state) : state_in(words_in(state)));
    const std::string company = value_after(kCompany, line);
    // A sentence may start with the same word.
    if (contains(company, " ") && to_upper(company[0]) == company[0])
      company_.stated.add(trim(replaced(company, ", ...", ""), ", "));
    if (const std::string name = value_after(kLine, line); !name.empty())
      line_.stated.add(vocabulary_.read(name).line);
  }

  void read_heading(const std::string& text, const Place& place, bool is_title) {
    static const Pattern kAddress(R"(, ?[a-z. ]+ \d{5}\b)");
    static const Pattern kUpToCompany(
        R"(^([^:]*?\b(?:company|co\.|corporation|exchange|group|mutual$)(?:,? inc\b\.?| of [a-z ]+$)?))");
    const Meaning meaning = vocabulary_.read(text);
    std::string_view rest = text;
    // A state within a company's name, or in its address, is not the filing's.
    if (const auto name = meaning.is(concepts::kCompany) ? kUpToCompany.find(text) : std::nullopt) {
      if (contains(*name->capture, " ") && (!text.ends_with('.') || name->rest.empty()))
        company_.mention(*name->capture, is_title);
      rest = name->rest;
    }
    if (!kAddress.matches(rest)) state_.mention(state_in(words_in(rest)), is_title);
    line_.mention(meaning.line, is_title);
    if (!rating_steps_ && meaning.is(concepts::kRatingSteps)) rating_steps_ = place;
    is_manual_ = is_manual_ || (is_title && meaning.is(concepts::kManual));
  }

  const Vocabulary& vocabulary_;
  Evidence company_;
  Evidence state_;
  Evidence line_;
  bool is_manual_ = false;
  std::optional<Place> rating_steps_;
};

bool shows_sign(const PackScope& scope, std::span<const std::vector<Line>> files) {
  const auto has_sign = [&](const Line& line) {
    return std::ranges::any_of(scope.signs, [&](const Pattern& sign) { return line.says(sign); });
  };
  return std::ranges::any_of(
      files, [&](const std::vector<Line>& lines) { return std::ranges::any_of(lines, has_sign); });
}

std::string other_state(const std::string& state, const Manifest& manifest) {
  return (manifest.state.empty() ? "the filing is for " : "the manifest says that the state is ") +
         state;
}

void refuse_unknown_kind(std::span<const PackScope> scopes, const Manifest& manifest) {
  std::string kinds;
  for (const PackScope& scope : scopes) {
    if (scope.kind == manifest.kind) return;
    if (!scope.kind.empty()) kinds += scope.kind + ", ";
  }
  if (manifest.kind.empty() || manifest.kind == "other") return;
  throw InputError(manifest.kind_where,
                   fmt::format("kind=\"{}\" is not one of: {}other", manifest.kind, kinds));
}

}  // namespace

std::string Filing::why_not(const std::string& pack) const {
  const auto left_out = packs_left_out.find(pack);
  if (left_out != packs_left_out.end()) return left_out->second;
  // A user's pack called "my" or "in" is not a postal code.
  const std::string_view named = pack.size() > 2 ? state_named(pack) : "";
  return state.empty() || named.empty() || named == state ? "" : "the filing is for " + state;
}

Filing identify_filing(std::span<const std::vector<Line>> lines, const Manifest& manifest,
                       const Vocabulary& vocabulary) {
  Identifier identifier(vocabulary);
  for (const std::vector<Line>& file : lines) identifier.read(file);
  Filing filing = identifier.filing();
  if (!manifest.company.empty()) filing.company = manifest.company;
  if (!manifest.state.empty()) filing.state = manifest.state;
  if (!manifest.line.empty()) {
    const std::string known = vocabulary.read(manifest.line).line;
    filing.line = known.empty() ? manifest.line : known;
  }
  return filing;
}

void choose_packs(Filing& filing, std::span<const PackScope> scopes,
                  const std::set<std::string>& with_exhibits,
                  std::span<const std::vector<Line>> lines, const Manifest& manifest) {
  refuse_unknown_kind(scopes, manifest);
  for (const PackScope& scope : scopes) {
    // A state's pack that has no form of its own runs on all of that state's filings.
    const bool is_for_any_filing =
        scope.state == filing.state && scope.kind.empty() && scope.signs.empty();
    std::string reason;
    if (!scope.state.empty() && !filing.state.empty() && scope.state != filing.state) {
      reason = other_state(filing.state, manifest);
    } else if (!scope.kind.empty() && !manifest.kind.empty()) {
      if (scope.kind != manifest.kind)
        reason = "the manifest says that the kind of filing is " + manifest.kind;
    } else if (!scope.state.empty() &&
               (scope.state == manifest.state || is_for_any_filing ||
                (!manifest.exhibits.empty() && with_exhibits.contains(scope.id)))) {
      continue;  // Whoever names the state, or one of its exhibits, asks for its form.
    } else if (scope.signs.empty() ? !with_exhibits.contains(scope.id)
                                   : !shows_sign(scope, lines)) {
      reason = scope.kind.empty()
                   ? "the filing has none of its exhibits"
                   : fmt::format("nothing shows that the kind of filing is {}", scope.kind);
    }
    if (!reason.empty()) filing.packs_left_out[scope.id] = reason;
  }
  if (!filing.state.empty()) return;
  // A state's own form shows the state.
  for (const PackScope& scope : scopes) {
    if (!scope.state.empty() && !filing.packs_left_out.contains(scope.id))
      filing.state = scope.state;
  }
}

}  // namespace ratecheck
