// A rule says what must hold, and carries its own documentation. docs/writing-rules.md has the XML.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "document/xml_file.h"
#include "rules/language/expression.h"
#include "rules/recipe.h"

namespace ratecheck {

enum class Severity { note, warning, error };

std::string_view name_of(Severity severity);

struct Statement {
  enum class Relation { equals, at_most, at_least, holds };

  Relation relation = Relation::equals;
  Expression figure;  // It is checked for each of the keys it needs.
  std::optional<Expression> when;
  // What the figure is held against. With several accepted methods, one is enough.
  std::vector<Expression> methods;
  std::string what;       // Names a figure that is calculated, not printed.
  std::string basis;      // "the rate history gives"
  std::string says;       // The whole sentence, where the usual one does not fit.
  std::string inferred;   // The kind of inference that makes its checks, in place of expressions.
  bool fallback = false;  // It leaves alone a figure that inference has checked.
  bool lists_inputs = false;
  bool optional = false;  // A filing need not have the figure.
  std::string source;     // For people to read.

  bool uses_corrections() const;
};

struct Rule {
  std::string id;
  std::string former_id;  // It stays valid, and findings keep the ids that it gave them.
  Severity severity = Severity::error;
  std::string category;
  std::string title;
  std::string why;
  std::string cite;
  std::string fix;
  std::string silent;     // When it deliberately says nothing.
  bool derives = true;    // Its equations are edges of the derivation graph.
  bool corrects = false;  // A figure that breaks it is replaced. Only errors are.
  bool off = false;       // It raises nothing, but corrections still flow through what it derives.
  bool newest_first = false;       // A finding then leads with its last key, the latest year.
  const Dimension* per = nullptr;  // Failures are one finding for each coverage and each of these.
  std::vector<Statement> statements;

  bool goes_by(std::string_view name) const {
    return name == id || (!former_id.empty() && name == former_id);
  }
  std::string pack() const { return id.substr(0, id.find('.')); }
};

// Where a filing states the change it proposes and the range that is permitted.
struct RangeLayout {
  Expression proposed;
  Expression min;
  Expression max;
};

// Where a form states an indication that is no range.
struct IndicationLayout {
  Expression figure;
  std::optional<Expression> proposed;
  bool is_total = false;
  bool fallback = false;  // It only restates one, so it serves where no other is found.
};

// A line that says which filing a report is about.
struct Particular {
  std::string label;
  Expression figure;
};

// An input that a reviewer may replace, and the figures that then take other values.
struct Selection {
  struct Target {
    Expression figure;
    std::optional<Expression> when;
    Expression value;
  };

  std::string name;
  std::string title;
  bool percent = false;
  Interval limits;
  const Definition* assumed = nullptr;  // Stands for the reviewer's value in the targets.
  std::vector<Target> targets;

  // In place of targets, it may name what it sets among the figures that the indication rests on.
  std::string concept_id;
  std::string preferred;    // If some of a coverage's figures have this concept, only they are set.
  std::string constant_of;  // Failing any, the figures whose formulas hold it as a constant.
  bool by_age = false;      // It is one factor of a coverage's first triangle.

  bool is_date() const { return assumed->expression.type == Type::date; }
};

struct ChartLayout {
  enum class Topic { trend, development };
  enum class Look { data, points, fit, selection, assumption };
  struct Series {
    std::string name;
    Look look = Look::data;
    const Dimension* each = nullptr;  // One line for each of these.
    std::optional<Expression> when;
    Expression value;
  };

  std::string title;
  Topic topic = Topic::trend;
  const Dimension* along = nullptr;
  std::vector<Series> series;  // The first is the data.
};

// What a configuration file changed.
struct RuleSetting {
  std::string rule;
  Severity usual = Severity::error;
  std::optional<Severity> severity;  // None where the rule is off.
  std::string reason;
  std::string file;
};

struct RuleBook {
  std::deque<Definition> definitions;
  std::vector<Rule> rules;
  std::vector<RangeLayout> ranges;
  std::vector<IndicationLayout> indications;
  Cookbook cookbook;
  std::vector<Particular> particulars;
  std::vector<Selection> selections;
  std::vector<ChartLayout> charts;
  std::vector<RuleSetting> settings;
  int deepest_nesting = kDeepestNesting;  // Of rules, and of the formulas of workbooks.

  const Rule* find(std::string_view id) const;
};

// Throws InputError with the file and line of the first mistake.
RuleBook load_rules(std::span<const SourceFile> sources, const Schema& schema,
                    int deepest_nesting = kDeepestNesting);

}  // namespace ratecheck
