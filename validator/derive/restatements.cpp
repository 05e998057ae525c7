// Figures that a sentence takes from an exhibit.
#include <fmt/format.h>

#include <algorithm>

#include "derive/sentences.h"
#include "figure/strings.h"
#include "vocabulary/concepts.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostWordsOfALabel = 5;

std::string_view last_words_of(std::string_view text) {
  std::size_t start = text.size();
  for (std::size_t i = 0; i < kMostWordsOfALabel && start != kNpos && start > 0; ++i)
    start = text.rfind(' ', start - 1);
  return start == kNpos ? text : text.substr(start);
}

class RestatementReader {
 public:
  RestatementReader(Figures& figures, Inference& inference)
      : figures_(figures), inference_(inference), facts_(inference.facts()) {
    for (const Figure& figure : figures.all()) {
      const Fact& fact = facts_[figure.id];
      if (fact.grid == nullptr || figure.cell.kind != CellKind::number) continue;
      for (const Meaning* label : fact.labels) {
        if (label != nullptr && label->subject.size() > 1 && !label->is_coverage)
          labelled_[label->subject].push_back(figure.id);
      }
      if (!figure.cell.number.style.percent) continue;
      if (facts_.is(figure.id, concepts::kIndication)) indications_.push_back(figure.id);
      if (facts_.is(figure.id, concepts::kProposal)) proposals_.push_back(figure.id);
    }
  }

  void read(const Sentence& sentence) {
    sentence_ = &sentence;
    if (labelled_.empty() || !contains(sentence.text, " ") || sentence.is_about_another_time())
      return;
    read_figures_after_names();
    if (!contains(sentence.text, "%")) return;
    read_figures_before_names();
    read_changes();
  }

 private:
  void read_figures_after_names() {
    static const Pattern kStatement(
        R"(([a-z][a-z&/ -]+ (?:of|is|at|was|are|were|be|equals|totals) [-+]?\$?(?:\d[\d,]*\.\d+%?|\d+%|\d+(?:,\d{3})+))(?:$|[^-\d]))");
    static const Pattern kRunsOn("^(?:to [-+$]?\\d|million|billion|thousand)");
    static const Pattern kKindOfFigure("^(.*) (?:provision|assumption|selection|load)$");
    for (auto found = kStatement.find(sentence_->text); found;
         found = kStatement.find(found->rest)) {
      const std::string_view statement = *found->capture;
      const std::size_t figure = statement.rfind(' ');
      std::string_view words = statement.substr(0, statement.rfind(' ', figure - 1));
      if (const auto bare = kKindOfFigure.find(words); bare && named_by(words).empty())
        words = *bare->capture;
      if (!kRunsOn.matches(found->rest)) check_named(words, statement.substr(figure + 1));
    }
  }

  void read_figures_before_names() {
    static const Pattern kStatement(R"(\b(?:an?|the) ([-+]?\d+(?:\.\d+)?%(?: [a-z&/-]+){2,5}))");
    for (auto found = kStatement.find(sentence_->text); found;
         found = kStatement.find(found->rest)) {
      const std::string_view statement = *found->capture;
      const std::size_t name = statement.find(' ');
      std::string_view words = statement.substr(name + 1);
      while (contains(words, " ") &&
             !labelled_.contains(inference_.vocabulary().read(words).subject))
        words = words.substr(0, words.rfind(' '));
      check_named(words, statement.substr(0, name));
    }
  }

  // The figures whose label is the longest that the words end in.
  std::vector<FigureId> named_by(std::string_view words) const {
    const Meaning phrase = inference_.vocabulary().read(words);
    for (std::size_t count = std::min(phrase.subject.size(), kMostWordsOfALabel);
         count > 1 && !phrase.is(concepts::kCurrent); --count) {
      const auto last = std::span(phrase.subject).last(count);
      const auto found = labelled_.find(Words(last.begin(), last.end()));
      if (found == labelled_.end()) continue;
      std::vector<FigureId> ids = found->second;
      std::erase_if(ids, [&](FigureId id) { return !serves_coverage(*facts_[id].scope, phrase); });
      return ids;
    }
    return {};
  }

  // As in "the 2023 loss ratio".
  void keep_year_before(std::string_view words, std::vector<FigureId>& sources) const {
    static const Pattern kYear(R"(\b(?:the|year) ((?:19|20)\d\d) $)");
    const auto year =
        kYear.find(std::string_view(sentence_->text)
                       .substr(0, static_cast<std::size_t>(words.data() - sentence_->text.data())));
    if (!year) return;
    std::erase_if(sources, [&](FigureId id) {
      const std::optional<Date>& period = facts_[id].period;
      return !period || period->year != parse_integer(*year->capture);
    });
  }

  void check_named(std::string_view words, std::string_view text) {
    const auto stated = parse_number(text);
    if (!stated) return;
    std::vector<FigureId> sources = named_by(words);
    keep_year_before(words, sources);
    std::erase_if(sources, [&](FigureId one) {
      return figures_[one].cell.number.style.percent != stated->style.percent;
    });
    // An amount or a factor that is far off is another one, or in other units.
    const auto is_near = [&](FigureId one) {
      return stated->style.percent || is_within_a_slip(stated->value, inference_.term(one).value());
    };
    if (std::ranges::none_of(sources, is_near)) return;
    // The last few words say whose figure it is.
    const Meaning whose = inference_.vocabulary().read(last_words_of(words));
    const Fact& first = facts_[sources[0]];
    const std::string name =
        first.heading().meaning.subject.size() > 1 ? first.heading().label : first.stub().label;
    if (const auto id = sentence_->figure_at(text, name, figures_))
      tie(*id, sources, !whose.is(concepts::kIndustry) && !whose.is(concepts::kCountrywide));
  }

  bool are_alike(std::span<const FigureId> sources) const {
    return std::ranges::all_of(
        sources, [&](FigureId one) { return inference_.holds(one, inference_.term(sources[0])); });
  }

  // "A decrease of 4%" is printed as -4% in an exhibit, so its `sign` is -1.
  void tie(FigureId id, std::span<const FigureId> sources, bool must_agree, double sign = 1) {
    if (inference_.is_derived(id)) return;
    const auto source = std::ranges::find_if(
        sources, [&](FigureId one) { return inference_.holds(id, inference_.term(one) * sign); });
    if (source == sources.end() && (!must_agree || !are_alike(sources))) return;
    const FigureId chosen = source == sources.end() ? sources[0] : *source;
    inference_.adopt({.claims = {{id, {inference_.term(chosen) * sign}}},
                      .basis = facts_.exhibit_of(chosen) + " has",
                      .has_spare_source = true,
                      .is_found_by_value = !are_alike(sources)},
                     figures_[id].field->title, "restated-figure");
  }

  // The overall figure, unless the words name a coverage. A filing for one coverage has no total.
  std::vector<FigureId> meant_by(std::string_view words, std::vector<FigureId> changes) const {
    const Meaning phrase = inference_.vocabulary().read(words);
    const auto is_meant = [&](FigureId id) {
      return phrase.coverages.empty() ? facts_.is_total_of_coverages(id)
                                      : facts_[id].coverage() == phrase.coverage();
    };
    if (std::ranges::any_of(changes, is_meant)) std::erase_if(changes, std::not_fn(is_meant));
    return changes;
  }

  // "indicates a need for a rate increase of 11.8%", or "is requesting an overall change of +6.0%".
  void read_changes() {
    static const Pattern kChange(
        R"(\b((?:indicat|propos|request)[a-z]*(?: [a-z-]+){0,7} (?:rate|rate level|overall|statewide) (?:increase|decrease|change|reduction) of [-+]?\d+(?:\.\d+)?%))");
    static const Pattern kOfAPart(
        R"(\b(base\b|territor|class|maximum|minimum|largest|smallest|annual|fee|cap))");
    const std::string& whole = sentence_->text;
    for (auto found = kChange.find(whole); found && !kOfAPart.matches(whole);
         found = kChange.find(found->rest)) {
      const std::string_view statement = *found->capture;
      const std::string words = lower_case(statement);
      const std::string_view text = statement.substr(statement.rfind(' ') + 1);
      const bool is_indicated = words.starts_with("indicat");
      if (contains(words, "indicat") && (contains(words, "propos") || contains(words, "request")))
        continue;
      const auto id = sentence_->figure_at(
          text, is_indicated ? "indicated change" : "proposed change", figures_);
      const double sign =
          (contains(words, "decrease") || contains(words, "reduction")) && !text.starts_with('-')
              ? -1
              : 1;
      // A coverage may be named before the verb or after the figure, so any figure that agrees will
      // do.
      const std::vector<FigureId>& all = is_indicated ? indications_ : proposals_;
      if (id && !all.empty()) tie(*id, all, false, sign);
      const std::vector<FigureId> sources =
          meant_by(contains(words, "overall") ? statement : whole, all);
      if (id && !sources.empty()) tie(*id, sources, true, sign);
      if (id && sources.empty() && !is_indicated) check_proposal(*id, sign);
    }
  }

  void check_proposal(FigureId id, double sign) {
    const std::vector<FigureId> indicated = meant_by(sentence_->text, indications_);
    if (indicated.empty() || !are_alike(indicated)) return;
    const Term proposed = inference_.term(id) * sign;
    const auto limit =
        proposed.value() > 0 ? Statement::Relation::at_most : Statement::Relation::at_least;
    inference_.require(
        id,
        proposed.value() == 0 || can_hold(limit, proposed, inference_.term(indicated[0]), figures_),
        "", "stated-proposal",
        fmt::format("{} indicates {}", facts_.exhibit_of(indicated[0]),
                    figures_[indicated[0]].cell.text));
  }

  Figures& figures_;
  Inference& inference_;
  const Facts& facts_;
  std::map<Words, std::vector<FigureId>> labelled_;  // By the words of their labels.
  std::vector<FigureId> indications_;
  std::vector<FigureId> proposals_;
  const Sentence* sentence_ = nullptr;
};

}  // namespace

void check_restatements(std::span<const Sentence> sentences, Figures& figures,
                        Inference& inference) {
  RestatementReader reader(figures, inference);
  for (const Sentence& sentence : sentences) reader.read(sentence);
}

}  // namespace ratecheck
