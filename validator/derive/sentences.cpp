#include "derive/sentences.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kShortestSentence = 12;
constexpr std::size_t kMostWordsOfALabel = 5;

bool is_multiplication(std::string_view sign) { return sign == "x" || sign == "*" || sign == "×"; }
bool is_division(std::string_view sign) { return sign == "/" || sign == "÷"; }

class SentenceReader {
 public:
  SentenceReader(Figures& figures, Inference& inference)
      : figures_(figures), inference_(inference) {
    for (const Figure& figure : figures.all()) {
      const Fact& fact = inference.facts()[figure.id];
      if (fact.grid == nullptr || !figure.cell.number.style.percent) continue;
      for (const Meaning* label : fact.labels) {
        if (label != nullptr && label->subject.size() > 1 && !label->is_coverage)
          percentages_[label->subject].push_back(figure.id);
      }
    }
  }

  void read(const Place& place, const std::string& text) {
    place_ = place;
    if (contains(text, "=")) read_sums(text);
    if (contains(text, "%")) read_restatements(text);
  }

 private:
  std::optional<FigureId> add(std::string_view text, const std::string& title) {
    Cell cell = cell_from_text(place_.column, text);
    if (cell.kind != CellKind::number) return std::nullopt;
    const Field& field = figures_.loose_field(title, "the text", FieldType::number);
    return figures_.identify({.field = &field,
                              .keys = Keys(field.dimensions.size()),
                              .place = place_,
                              .cell = std::move(cell),
                              .in_prose = true});
  }

  // A sign or a bracket on either side would make it a part of a longer formula.
  void read_sums(const std::string& text) {
    static const Pattern kSum(
        R"((?:^|[a-z]{2}[,:;.]? |= )((?:\$?[\d,]*\.?\d+%? [-+x×*/÷] )+\$?[\d,]*\.?\d+%? = [-+]?\$?[\d,]*\.?\d+%?)(?:$|[.,;)](?: |$)| [a-z]{2}))");
    static const Pattern kAmount(R"(\d[.,]\d)");
    for (auto sum = kSum.find(text); sum; sum = kSum.find(sum->rest)) {
      if (kAmount.matches(*sum->capture)) check_sum(std::string(*sum->capture));
    }
  }

  void check_sum(const std::string& sum) {
    const std::string text = lower_case(sum);
    const auto words = split(text, " ");
    std::vector<Term> terms;
    for (std::size_t i = 0; i + 2 < words.size(); i += 2) {
      const auto id = add(words[i], "figure");
      if (!id) return;
      const Term& term = inference_.term(*id);
      const std::string_view sign = i == 0 ? std::string_view("+") : std::string_view(words[i - 1]);
      if (is_multiplication(sign) || is_division(sign)) {
        terms.back() = is_division(sign) ? terms.back() / term : terms.back() * term;
      } else {
        terms.push_back(sign == "-" ? 0 - term : term);
      }
    }
    const auto result = add(words.back(), "result");
    if (!result) return;
    // A factor may be given as a change, and an amount in other units.
    const Term total = ratecheck::sum(terms);
    Claim claim{*result, {total, total - 1, total * 100, total / 100, total / 1e3}};
    std::erase_if(claim.methods, [&](const Term& method) {
      return !is_within_a_slip(inference_.term(*result).value(), method.value());
    });
    const std::string left = sum.substr(0, sum.rfind(" ="));
    if (!claim.methods.empty()) inference_.adopt({{claim}, left + " is"}, left, "sentence-sum");
  }

  void read_restatements(const std::string& text) {
    static const Pattern kStatement(
        R"(([a-z][a-z&/ -]+ (?:of|is|at) [-+]?\d+(?:\.\d+)?%)(?:$|[^-]))");
    for (auto found = kStatement.find(text); found; found = kStatement.find(found->rest)) {
      const std::string statement(*found->capture);
      const std::size_t figure = statement.rfind(' ');
      check_restatement(statement.substr(0, statement.rfind(' ', figure - 1)),
                        statement.substr(figure + 1));
    }
  }

  // The figures whose label is the longest that the phrase ends in.
  std::vector<FigureId> named_by(const Meaning& phrase) const {
    for (std::size_t count = std::min(phrase.subject.size(), kMostWordsOfALabel); count > 1;
         --count) {
      const auto last = std::span(phrase.subject).last(count);
      const auto found = percentages_.find(Words(last.begin(), last.end()));
      if (found == percentages_.end()) continue;
      std::vector<FigureId> ids = found->second;
      std::erase_if(ids, [&](FigureId id) {
        return !serves_coverage(*inference_.facts()[id].scope, phrase);
      });
      return ids;
    }
    return {};
  }

  void check_restatement(const std::string& words, const std::string& text) {
    const Meaning phrase = inference_.vocabulary().read(words);
    const std::vector<FigureId> sources = named_by(phrase);
    if (sources.empty() || phrase.is(concepts::kPrior) || phrase.is(concepts::kCurrent)) return;
    const std::string name = inference_.facts().name_of(sources[0]);
    const auto id = add(text, name);
    if (!id) return;
    auto source = std::ranges::find_if(
        sources, [&](FigureId one) { return inference_.holds(*id, inference_.term(one)); });
    const bool agrees = source != sources.end();
    const auto differs_from_the_first = [&](FigureId one) {
      return !inference_.holds(one, inference_.term(sources[0]));
    };
    // The last few words say whose figure it is.
    const Meaning near = inference_.vocabulary().read(last_words_of(words));
    if (!agrees && (std::ranges::any_of(sources, differs_from_the_first) ||
                    near.is(concepts::kIndustry) || near.is(concepts::kCountrywide)))
      return;
    if (!agrees) source = sources.begin();
    inference_.adopt({.claims = {{*id, {inference_.term(*source)}}},
                      .basis = inference_.facts().exhibit_of(*source) + " has",
                      .has_spare_source = true,
                      .is_found_by_value = std::ranges::any_of(sources, differs_from_the_first)},
                     name, "restated-figure");
  }

  static std::string last_words_of(const std::string& text) {
    std::size_t start = text.size();
    for (std::size_t i = 0; i < kMostWordsOfALabel && start != kNpos && start > 0; ++i)
      start = text.rfind(' ', start - 1);
    return start == kNpos ? text : text.substr(start);
  }

  Figures& figures_;
  Inference& inference_;
  std::map<Words, std::vector<FigureId>> percentages_;  // By the words of their labels.
  Place place_;
};

}  // namespace

void check_sentences(std::span<const Document> documents, Figures& figures, Inference& inference) {
  SentenceReader reader(figures, inference);
  for (const Document& document : documents) {
    for (const Page& page : document.pages) {
      for (const Row& row : page.rows) {
        for (const Cell& cell : row.cells) {
          if (cell.kind == CellKind::text && cell.text.size() >= kShortestSentence &&
              !cell.doubtful)
            reader.read({&document, &page, &row, cell.column}, cell.text);
        }
      }
    }
  }
}

}  // namespace ratecheck
