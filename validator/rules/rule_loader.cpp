// Loads rule packs from their XML.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>
#include <utility>

#include "figure/printed_number.h"
#include "rules/inferred.h"
#include "rules/rule.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr int kRulesFormat = 1;

using Relation = Statement::Relation;

struct StatementForm {
  std::string_view element;
  Relation relation;
  std::string_view sign;
};

constexpr std::array<StatementForm, 4> kForms{{{"expect", Relation::equals, " = "},
                                               {"at-most", Relation::at_most, " <= "},
                                               {"at-least", Relation::at_least, " >= "},
                                               {"require", Relation::holds, " requires "}}};

class RuleLoader {
 public:
  RuleLoader(const Schema& schema, int deepest_nesting) : schema_(schema) {
    book_.deepest_nesting = deepest_nesting;
  }

  RuleBook load(std::span<const SourceFile> sources) {
    std::deque<XmlFile> files;
    std::vector<XmlElement> elements;
    for (const SourceFile& source : sources) {
      const XmlElement root = files.emplace_back(source, "rules", kRulesFormat).root();
      root.allow({"format"});
      std::ranges::copy(root.children(), std::back_inserter(elements));
    }
    // A definition may be used before it appears, and from any file.
    for (const XmlElement& element : elements) {
      if (element.name() == "define") announce(element);
    }
    for (const XmlElement& element : elements) {
      if (element.name() == "define") {
        definition(element.required("name"));
      } else if (element.name() == "rule") {
        book_.rules.push_back(rule(element));
      } else if (element.name() == "range") {
        book_.ranges.push_back(range(element));
      } else if (element.name() == "indication") {
        book_.indications.push_back(indication(element));
      } else if (element.name() == "about") {
        element.allow({"label", "figure"});
        book_.particulars.push_back(
            {element.required("label"), parse(element, element.required("figure"))});
      } else if (element.name() == "chart") {
        book_.charts.push_back(chart(element));
      } else if (element.name() != "selection" && !book_.cookbook.load(element, schema_)) {
        element.fail_as_unexpected();
      }
    }
    // Last, so that no definition can use `assumed`.
    for (const XmlElement& element : elements) {
      if (element.name() == "selection") book_.selections.push_back(selection(element));
    }
    // A form's own selection is tried before one of the same name for any filing.
    std::ranges::stable_partition(book_.selections,
                                  [](const Selection& one) { return one.concept_id.empty(); });
    return std::move(book_);
  }

 private:
  struct Announced {
    XmlElement element;
    bool started = false;
    const Definition* definition = nullptr;
  };

  void announce(const XmlElement& element) {
    element.allow({"name", "title"});
    const std::string name = element.required("name");
    if (schema_.field(name) != nullptr || schema_.dimension(name) != nullptr ||
        !announced_.emplace(name, Announced{element}).second) {
      element.fail(fmt::format("the name \"{}\" is taken", name));
    }
  }

  const Definition* definition(std::string_view name) {
    if (name == "assumed" && assumed_ != nullptr) return assumed_;
    const auto found = announced_.find(name);
    if (found == announced_.end()) return nullptr;
    auto& [element, started, definition] = found->second;
    if (definition != nullptr) return definition;
    if (std::exchange(started, true))
      element.fail(fmt::format("\"{}\" is defined by itself", name));
    std::string text = element.text();
    Expression body = parse(element, text);
    return definition = &book_.definitions.emplace_back(Definition{
               std::string(name), element.optional("title"), std::move(text), std::move(body)});
  }

  Expression parse(const XmlElement& element, const std::string& text) {
    try {
      return parse_expression(
          text, schema_, [this](std::string_view name) { return definition(name); },
          book_.deepest_nesting);
    } catch (const std::invalid_argument& error) {
      element.fail(fmt::format("{} (in: {})", error.what(), text));
    }
  }

  // An expression that is evaluated once for each figure of `subject`.
  Expression parse_beside(const Expression& subject, const XmlElement& element,
                          const std::string& text, Type type) {
    Expression expression = parse(element, text);
    if (expression.type != type) {
      element.fail(fmt::format("expected {}, not {} (in: {})", name_of(type),
                               name_of(expression.type), text));
    }
    for (const Dimension* dimension : expression.needs) {
      if (subject.needs.contains(dimension)) continue;
      element.fail(
          fmt::format("this varies by {0}, and the figure does not: set [{0} = ...] or "
                      "combine the values over {0} (in: {1})",
                      dimension->name, text));
    }
    return expression;
  }

  Statement statement(const XmlElement& element, const StatementForm& form) {
    element.allow(
        {"figure", "when", "what", "basis", "says", "list-inputs", "optional", "fallback"});
    const bool is_condition = form.relation == Relation::holds;
    const std::string figure = element.required("figure");
    const std::string text = element.text();
    Statement result{
        .relation = form.relation,
        .figure = parse(element, figure),
        .what = element.optional("what"),
        .basis = element.optional("basis"),
        .says = collapse_spaces(is_condition ? element.required("says") : element.optional("says")),
        .fallback = element.flag("fallback"),
        .lists_inputs = element.flag("list-inputs"),
        .optional = element.flag("optional"),
        .source = collapse_spaces(figure).append(form.sign).append(text)};
    if (result.figure.type > (is_condition ? Type::text : Type::date)) {
      element.fail(fmt::format("the figure cannot be {}", name_of(result.figure.type)));
    }
    const Type type = is_condition ? Type::truth : result.figure.type;
    result.methods.push_back(parse_beside(result.figure, element, text, type));
    for (const XmlElement& other : element.children()) {
      if (other.name() != "or") other.fail_as_unexpected();
      other.allow({});
      result.methods.push_back(parse_beside(result.figure, other, other.text(), type));
      result.source += ", or " + other.text();
    }
    if (element.has("when")) {
      result.when = parse_beside(result.figure, element, element.required("when"), Type::truth);
      result.source += ", when " + collapse_spaces(element.required("when"));
    }
    return result;
  }

  static Statement inferred(const XmlElement& element) {
    element.allow({"as", "relation", "says"});
    const std::string kind = element.required("as");
    if (std::ranges::count(inference_kinds(), kind) == 0)
      element.fail(fmt::format("\"{}\" is not a kind of inference", kind));
    return {.relation = static_cast<Relation>(
                element.choice("relation", {"equals", "at-most", "at-least", "holds"})),
            .says = element.optional("says"),
            .inferred = kind,
            .source = element.text()};
  }

  Rule rule(const XmlElement& element) {
    static const Pattern kId(R"(^[a-z0-9-]+\.[a-z0-9-]+$)");
    element.allow({"id", "was", "severity", "category", "corrects", "newest-first", "per"});
    element.required("severity");
    Rule result{
        .id = element.required("id"),
        .former_id = element.optional("was"),
        .severity = static_cast<Severity>(element.choice("severity", {"note", "warning", "error"})),
        .category = element.required("category"),
        .newest_first = element.flag("newest-first"),
        .per = element.has("per") ? key_named_by(element, "per") : nullptr};
    result.derives = element.choice("corrects", {"yes", "no"}) == 0;
    result.corrects = result.derives && result.severity == Severity::error;
    if (!kId.matches(result.id)) element.fail("a rule's id has the form pack.rule-name");
    if (book_.find(result.id) != nullptr)
      element.fail(fmt::format("the id \"{}\" is taken", result.id));
    const std::map<std::string_view, std::string*> prose{{"title", &result.title},
                                                         {"why", &result.why},
                                                         {"cite", &result.cite},
                                                         {"fix", &result.fix},
                                                         {"silent", &result.silent}};
    for (const XmlElement& child : element.children()) {
      const auto* form = std::ranges::find(kForms, child.name(), &StatementForm::element);
      if (form != kForms.end()) {
        result.statements.push_back(statement(child, *form));
      } else if (child.name() == "inferred") {
        result.statements.push_back(inferred(child));
      } else if (const auto part = prose.find(child.name()); part != prose.end()) {
        *part->second = child.text();
      } else {
        child.fail_as_unexpected();
      }
    }
    if (result.title.empty()) element.fail("a rule needs a <title>");
    if (result.statements.empty())
      element.fail("a rule needs an <expect>, <at-most>, <at-least> or <require>");
    return result;
  }

  RangeLayout range(const XmlElement& element) {
    element.allow({"proposed", "min", "max"});
    const Expression max = parse(element, element.required("max"));
    const auto part = [&](const char* name) {
      return parse_beside(max, element, element.required(name), Type::number);
    };
    return {part("proposed"), part("min"), part("max")};
  }

  IndicationLayout indication(const XmlElement& element) {
    element.allow({"figure", "proposed", "total", "fallback"});
    IndicationLayout result{.figure = parse(element, element.required("figure")),
                            .is_total = element.flag("total"),
                            .fallback = element.flag("fallback")};
    if (element.has("proposed"))
      result.proposed =
          parse_beside(result.figure, element, element.required("proposed"), Type::number);
    return result;
  }

  std::optional<Expression> condition(const Expression& subject, const XmlElement& element) {
    if (!element.has("when")) return std::nullopt;
    return parse_beside(subject, element, element.required("when"), Type::truth);
  }

  const Dimension* key_named_by(const XmlElement& element, const char* attribute) const {
    const Dimension* dimension = schema_.dimension(element.required(attribute));
    if (dimension == nullptr)
      element.fail(fmt::format("\"{}\" is not a key", element.optional(attribute)));
    return dimension;
  }

  Selection selection(const XmlElement& element) {
    element.allow(
        {"name", "title", "type", "min", "max", "concept", "prefer", "constant-of", "by-age"});
    const int kind = element.choice("type", {"number", "percent", "date"});
    const Type type = kind == 2 ? Type::date : Type::number;
    const auto limit = [&](const char* attribute) {
      const auto number = parse_number(element.required(attribute));
      if (!number) element.fail(fmt::format("{} is not a number", attribute));
      return number->value;
    };
    assumed_ = &book_.definitions.emplace_back(
        Definition{.name = "assumed", .expression = {.type = type}});
    Selection result{element.required("name"), element.required("title"), kind == 1,
                     type == Type::date ? Interval{} : Interval{limit("min"), limit("max")},
                     assumed_};
    static const Pattern kName("^(?-i)[a-z0-9-]+$");
    if (!kName.matches(result.name)) element.fail("a selection's name has the form loss-trend");
    const auto concept_in = [&](const char* attribute) {
      return element.has(attribute) ? concept_named_by(element, attribute, schema_.vocabulary())
                                    : "";
    };
    result.concept_id = concept_in("concept");
    result.preferred = concept_in("prefer");
    result.constant_of = concept_in("constant-of");
    result.by_age = element.flag("by-age");
    if (std::ranges::any_of(book_.selections, [&](const Selection& other) {
          return other.name == result.name && other.concept_id.empty() == result.concept_id.empty();
        }))
      element.fail(fmt::format("the name \"{}\" is taken", result.name));
    for (const XmlElement& child : element.children()) {
      if (child.name() != "sets") child.fail_as_unexpected();
      child.allow({"figure", "when"});
      const Expression figure = parse(child, child.required("figure"));
      const std::string value = child.text().empty() ? "assumed" : child.text();
      result.targets.push_back(
          {figure, condition(figure, child), parse_beside(figure, child, value, figure.type)});
    }
    if (result.targets.empty() == result.concept_id.empty())
      element.fail("a selection needs a <sets>, or else a concept");
    return result;
  }

  ChartLayout chart(const XmlElement& element) {
    element.allow({"title", "topic", "along"});
    ChartLayout result{
        element.required("title"),
        static_cast<ChartLayout::Topic>(element.choice("topic", {"trend", "development"})),
        key_named_by(element, "along")};
    Expression subject;  // It needs the keys that all series share.
    for (const XmlElement& child : element.children()) {
      if (child.name() != "series") child.fail_as_unexpected();
      child.allow({"name", "look", "each", "when"});
      const Dimension* each = child.has("each") ? key_named_by(child, "each") : nullptr;
      if (result.series.empty()) {
        subject.needs = parse(child, child.text()).needs;
        if (!subject.needs.contains(result.along))
          child.fail("the first series must vary by " + result.along->name);
        if (each != nullptr) subject.needs.erase(each);
      }
      Expression own = subject;
      if (each != nullptr) own.needs.insert(each);
      const int look = child.choice("look", {"data", "points", "fit", "selection", "assumption"});
      result.series.push_back({child.required("name"), static_cast<ChartLayout::Look>(look), each,
                               condition(own, child),
                               parse_beside(own, child, child.text(), Type::number)});
    }
    if (result.series.empty()) element.fail("a chart needs a <series>");
    return result;
  }

  const Schema& schema_;
  const Definition* assumed_ = nullptr;
  std::map<std::string, Announced, std::less<>> announced_;
  RuleBook book_;
};

}  // namespace

RuleBook load_rules(std::span<const SourceFile> sources, const Schema& schema,
                    int deepest_nesting) {
  return RuleLoader(schema, deepest_nesting).load(sources);
}

}  // namespace ratecheck
