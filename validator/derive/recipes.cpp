// Works a figure out by the textbook recipes for its concept. Labels choose the operands, the
// nearest first, and only then are values compared.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "derive/explanation.h"
#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Takes = Recipe::Operand::Takes;
using Picks = std::vector<QuantityId>;

constexpr std::size_t kMostCandidates = 4;
constexpr std::size_t kMostParts = 6;
constexpr std::size_t kMostChoicesOfARecipe = 300;
// A figure that cites exhibits is known to be worked out, so more is worth trying.
constexpr std::size_t kMostChoicesFromExhibits = 1000;
// A result may be shown in thousands, or for a hundred exposures.
constexpr std::array kScales{1.0, 1e3, 1e-3, 100.0, 0.01};
// Rounding puts no right formula further off than this share of the figure, and a point.
constexpr double kRoundingShare = 0.02;
constexpr double kRoundingPoints = 0.01;
// With more evidence than this, no other formula holds by chance.
constexpr double kChanceOfRivals = 1e-4;

constexpr std::string_view kNothing = "\x01";

// A recipe, with the quantities that stand for each of its operands.
struct Choice {
  const Recipe* recipe = nullptr;
  std::vector<Picks> picks;
  std::size_t cost = 0;     // How far it departs from taking the nearest of each.
  bool is_only_one = true;  // The page has no other figure for any operand.
};

struct Option {
  Picks picks;
  std::size_t cost = 0;
};

// The nearest few together are likelier than a set with holes in it.
std::vector<Option> subsets_of(const Picks& parts) {
  std::vector<Option> options;
  for (unsigned set = 1U << parts.size(); set-- > 0;) {
    const auto size = static_cast<std::size_t>(std::popcount(set));
    Option option{.cost = std::min<std::size_t>(size, 2) *
                              (static_cast<std::size_t>(std::bit_width(set)) - size) +
                          (size < parts.size() ? 1U : 0U)};
    // They were found nearest first, and are written in the order of the page.
    for (std::size_t i = parts.size(); i-- > 0;) {
      if ((set >> i & 1U) != 0) option.picks.push_back(parts[i]);
    }
    options.push_back(std::move(option));
  }
  return options;
}

class RecipeSearch {
 public:
  RecipeSearch(Siblings figures, FactSearch& search, Evaluator& evaluator,
               const Inference& inference)
      : figures_(figures),
        search_(search),
        evaluator_(evaluator),
        inference_(inference),
        mentioned_(search.tables_mentioned_by(figures[0])) {}

  Explanation run() {
    std::vector<Choice> choices;
    for (const Recipe& recipe : inference_.cookbook().recipes) {
      if (inference_.facts().is(figures_[0], {recipe.concept_id})) add_choices(recipe, choices);
    }
    std::ranges::stable_sort(choices, {}, &Choice::cost);
    const Recipe* chosen = nullptr;
    for (const Choice& choice : choices) {
      if (best_.is_complete() && (best_.chance < kChanceOfRivals || choice.cost > 1)) break;
      if (!survives(choice) || misses_all_over(choice)) continue;
      Explanation tried = explanation_of(choice);
      if (!is_believed(tried, tries_, inference_) || may_lack_a_step(tried)) continue;
      if (best_.is_complete() && best_.proposal.claims.size() >= tried.proposal.claims.size()) {
        if (tried.is_complete() && choice.recipe != chosen) add_rivals(tried);
      } else if (tried.proposal.support.beats(best_.proposal.support)) {
        best_ = std::move(tried);
        chosen = choice.recipe;
      }
    }
    if (!best_.is_found()) question_by_labels(choices);
    if (best_.proposal.support.passed >= kSiblingsForAnError) best_.failure_kind = "shared-recipe";
    return std::move(best_);
  }

 private:
  // Candidates are sought beside one figure, which should be an ordinary one.
  FigureId sample() const { return figures_[0]; }

  // A factor of 1 from another table would fit anywhere.
  bool changes_nothing(FigureId part, const Recipe::Operand& operand) {
    const auto is_neutral = [&](FigureId user) {
      const auto id = operand_for(search_.quantity_of(part), user);
      return !id || inference_.term(*id).value() == (operand.takes == Takes::product ? 1 : 0);
    };
    return inference_.facts()[part].grid != inference_.facts()[sample()].grid &&
           std::ranges::all_of(figures_, is_neutral);
  }

  std::vector<Option> options_for(const Recipe::Operand& operand, bool& is_only_one) {
    const bool takes_one = operand.takes == Takes::one;
    Picks near;
    Picks far;
    for (const FigureId id :
         search_.nearest(Concept{operand.concept_id}, sample(),
                         takes_one ? kMostCandidates : kMostParts, mentioned_)) {
      if (!takes_one && changes_nothing(id, operand)) continue;
      const bool is_mentioned = std::ranges::count(mentioned_, inference_.facts()[id].grid) > 0;
      (is_mentioned || search_.remoteness(id, sample())->is_on_the_page() ? near : far)
          .push_back(search_.quantity_of(id));
    }
    // Where its own table has one, the others on the page are no rivals.
    const auto beside = std::ranges::count_if(near, [&](QuantityId quantity) {
      const auto id = operand_for(quantity, sample());
      return id && inference_.facts()[*id].grid == inference_.facts()[sample()].grid;
    });
    if (takes_one) is_only_one = is_only_one && (near.size() == 1 || beside == 1);
    const std::size_t on_the_page = near.size();
    near.insert(near.end(), far.begin(), far.end());
    std::vector<Option> options;
    if (takes_one) {
      for (const QuantityId quantity : near) options.push_back({{quantity}, options.size()});
      return options;
    }
    // Those on other pages join only one at a time.
    options = subsets_of({near.begin(), near.begin() + static_cast<std::ptrdiff_t>(on_the_page)});
    for (std::size_t i = on_the_page; i < near.size(); ++i) {
      options.push_back({options.front().picks, 2 + i - on_the_page});
      options.back().picks.push_back(near[i]);
    }
    return options;
  }

  void add_choices(const Recipe& recipe, std::vector<Choice>& all) {
    std::vector<Choice> choices{{&recipe}};
    bool is_only_one = true;
    for (const Recipe::Operand& operand : recipe.operands) {
      const std::vector<Option> options = options_for(operand, is_only_one);
      if (options.empty()) return note_missing(recipe, operand);
      std::vector<Choice> longer;
      for (const Choice& choice : choices) {
        for (const Option& option : options) {
          if (uses_any(choice, option.picks)) continue;
          longer.push_back(choice);
          longer.back().picks.push_back(option.picks);
          longer.back().cost += option.cost;
        }
      }
      std::ranges::stable_sort(longer, {}, &Choice::cost);
      longer.resize(std::min(
          longer.size(), mentioned_.empty() ? kMostChoicesOfARecipe : kMostChoicesFromExhibits));
      choices = std::move(longer);
    }
    for (Choice& choice : choices) {
      choice.is_only_one = is_only_one;
      all.push_back(std::move(choice));
    }
  }

  static bool uses_any(const Choice& choice, const Picks& quantities) {
    return std::ranges::any_of(choice.picks, [&](const Picks& picks) {
      return std::ranges::find_first_of(picks, quantities) != picks.end();
    });
  }

  void note_missing(const Recipe& recipe, const Recipe::Operand& operand) {
    const auto found = static_cast<std::size_t>(&operand - recipe.operands.data()) + 1;
    // A recipe of which nothing was found is no likelier than any other.
    if (found <= most_operands_found_ || (found == 1 && !recipe.is_usual)) return;
    most_operands_found_ = found;
    best_.missing = replaced(operand.concept_id, "-", " ");
  }

  std::optional<FigureId> operand_for(QuantityId quantity, FigureId user) {
    const auto [known, is_new] = operands_.try_emplace({quantity, user});
    if (is_new) known->second = search_.nearest(quantity, user);
    return known->second;
  }

  // A figure for all coverages takes the sum of their amounts.
  Term amount_for(FigureId operand, FigureId user) const {
    const Facts& facts = inference_.facts();
    if (!facts[user].coverage().empty() || facts[operand].coverage().empty() ||
        facts[operand].grid == facts[user].grid || !facts.is(operand, concepts::kLosses))
      return inference_.term(operand);
    return search_.sum_over_coverages(search_.quantity_of(operand), search_.period_of(operand));
  }

  // With `roughly`, the result is a bare number, which is much quicker to work.
  std::optional<Term> work(const Choice& choice, FigureId user, bool roughly) {
    for (std::size_t i = 0; i < choice.picks.size(); ++i) {
      const Recipe::Operand& operand = choice.recipe->operands[i];
      SmallVector<Term, kMostParts> parts;
      for (const QuantityId quantity : choice.picks[i]) {
        const auto id = operand_for(quantity, user);
        // A coverage may lack a load that the others have.
        if (!id && operand.takes != Takes::one) continue;
        if (!id ||
            inference_.is_number(*id) != (operand.definition->expression.type == Type::number))
          return std::nullopt;
        const Term whole = amount_for(*id, user);
        const Term part = roughly ? whole.value() : whole;
        const bool is_a_load =
            operand.takes == Takes::product && inference_.figures()[*id].cell.number.style.percent;
        parts.push_back(is_a_load ? 1 + part : part);
      }
      evaluator_.bind(*operand.definition,
                      operand.takes == Takes::product ? product(parts) : sum(parts));
    }
    const Value result = evaluator_.evaluate(choice.recipe->formula);
    if (result.missing || std::isnan(result.number()) || result.term.as_figure())
      return std::nullopt;
    for (const double scale : kScales) {
      if (is_within_a_slip(inference_.term(user).value(), result.number() * scale) &&
          (scale == 1 || scale >= 1e3 || scale <= 1e-3 ||
           !inference_.facts().is(user, concepts::kPercentage)))
        return result.term * scale;
    }
    return result.term;
  }

  bool is_close_to(FigureId id, const Term& rough) const {
    const double filed = inference_.term(id).value();
    return std::abs(rough.value() - filed) <= kRoundingShare * std::abs(filed) + kRoundingPoints;
  }

  // Such a choice would not be believed, and is quicker to rule out roughly.
  bool misses_all_over(const Choice& choice) {
    const Fact* first = nullptr;
    for (const FigureId id : figures_) {
      const auto rough = work(choice, id, true);
      if (!rough || is_close_to(id, *rough)) continue;
      const Fact& fact = inference_.facts()[id];
      if (first == nullptr) first = &fact;
      if (fact.coverage() != first->coverage() && fact.period != first->period) return true;
    }
    return false;
  }

  // One figure may be wrong, so a choice is tried on two.
  bool survives(const Choice& choice) {
    bool is_close = false;
    bool is_a_try = false;
    for (const FigureId id : {figures_.front(), figures_.back()}) {
      const auto rough = is_close ? std::nullopt : work(choice, id, true);
      if (!rough) continue;
      is_a_try = is_a_try || is_a_try_at(id, rough->value(), inference_);
      is_close = is_close_to(id, *rough);
    }
    tries_ += is_a_try ? 1U : 0U;
    return is_close;
  }

  std::string text_of(const Choice& choice) {
    static const Pattern kName("([a-z_]+)");
    std::string text;
    std::string_view rest = choice.recipe->source;
    for (auto name = kName.find(rest); name; name = kName.find(rest)) {
      text += rest.substr(0, rest.size() - name->rest.size() - name->capture->size());
      text += text_of(choice, *name->capture);
      rest = name->rest;
    }
    text += rest;
    // What takes in nothing is left out.
    for (const char* sign : {" * ", " + ", " - "})
      text = replaced(text, sign + std::string(kNothing), "");
    return replaced(replaced(text, kNothing, "1"), " * ", " x ");
  }

  std::string text_of(const Choice& choice, std::string_view name) {
    for (std::size_t i = 0; i < choice.picks.size(); ++i) {
      const Recipe::Operand& operand = choice.recipe->operands[i];
      if (operand.definition->name != name) continue;
      std::string text;
      for (const QuantityId quantity : choice.picks[i]) {
        if (!text.empty()) text += operand.takes == Takes::sum ? " + " : " * ";
        text += fmt::format("[{}]", inference_.facts().name_of(search_.figures_of(quantity)[0]));
      }
      if (text.empty()) return std::string(kNothing);
      return choice.picks[i].size() > 1 && operand.takes == Takes::sum ? "(" + text + ")" : text;
    }
    return std::string(name);
  }

  bool is_named_on_the_page(const Recipe& recipe) const {
    const Grid& own = *inference_.facts()[sample()].grid;
    return !recipe.named_by.empty() && std::ranges::any_of(search_.grids(), [&](const Grid& grid) {
      return grid.shares_page_with(own) &&
             grid.mentions({recipe.named_by}, inference_.vocabulary());
    });
  }

  Explanation explanation_of(const Choice& choice) {
    Explanation result{.kind = choice.recipe->kind};
    if (is_named_on_the_page(*choice.recipe)) result.failure_kind = "shared-recipe";
    for (const FigureId id : figures_) {
      if (auto term = work(choice, id, false); term && term->node() != nullptr)
        result.proposal.claims.push_back({id, {std::move(*term)}});
    }
    for (const Picks& picks : choice.picks) result.inputs.insert(picks.begin(), picks.end());
    result.proposal.basis =
        fmt::format("the usual formula, inferred from the labels as {}, gives", text_of(choice));
    return result;
  }

  // Years that are worked from other pages may pass through a factor that only the latest shows.
  bool may_lack_a_step(const Explanation& tried) const {
    const Claim& first = tried.proposal.claims[0];
    const auto is_elsewhere = [&](FigureId input) {
      return search_.period_of(input) &&
             !search_.remoteness(input, first.target).value_or(Remoteness()).is_on_the_page();
    };
    return tried.proposal.support.failed > 0 &&
           std::ranges::any_of(figures_in(first.methods[0]), is_elsewhere);
  }

  void add_rivals(const Explanation& other) {
    best_.rivals.insert(best_.rivals.end(), other.proposal.claims.begin(),
                        other.proposal.claims.end());
  }

  // Where the page leaves no choice of operands, few digits are enough, and a figure that only
  // comes near is questioned.
  void question_by_labels(const std::vector<Choice>& choices) {
    for (const Choice& choice : choices) {
      if (choice.cost > 0 || !choice.is_only_one || !choice.recipe->is_usual) continue;
      Explanation tried = explanation_of(choice);
      const auto is_near = [&](const Claim& claim) {
        return is_a_try_at(claim.target, claim.methods[0].value(), inference_);
      };
      if (!tried.is_found() || !std::ranges::all_of(tried.proposal.claims, is_near)) continue;
      tried.proposal.support = inference_.support_of(tried.proposal.claims);
      if (tried.proposal.support.beats(best_.proposal.support)) best_ = std::move(tried);
    }
  }

  Siblings figures_;
  FactSearch& search_;
  Evaluator& evaluator_;
  const Inference& inference_;
  std::vector<const Grid*> mentioned_;
  std::map<std::pair<QuantityId, FigureId>, std::optional<FigureId>> operands_;
  std::size_t tries_ = 0;
  std::size_t most_operands_found_ = 0;
  Explanation best_;
};

}  // namespace

Explanation explain_by_recipe(Siblings figures, FactSearch& search, Evaluator& evaluator,
                              const Inference& inference) {
  return RecipeSearch(figures, search, evaluator, inference).run();
}

}  // namespace ratecheck
