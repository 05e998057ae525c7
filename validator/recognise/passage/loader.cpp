// Loads a line-by-line template.
#include <fmt/format.h>

#include <algorithm>

#include "recognise/form/reading.h"
#include "recognise/passage/layout.h"
#include "recognise/passage/passage.h"
#include "recognise/passage/titles.h"
#include "recognise/template_parts.h"

namespace ratecheck {
namespace {

std::vector<std::string> listed_in(const XmlElement& element, const char* attribute, char mark) {
  std::vector<std::string> items;
  const std::string text = element.optional(attribute);
  for (const std::string_view item : split(text, mark)) {
    if (!item.empty()) items.push_back(collapse_spaces(item));
  }
  return items;
}

std::vector<std::vector<std::string>> titles_like(const XmlElement& element) {
  std::vector<std::vector<std::string>> titles;
  for (const std::string& title : listed_in(element, "like", '|')) {
    titles.push_back(title_words(title));
    if (titles.back().size() < kShortestLikeTitle)
      element.fail(fmt::format("a title in \"like\" needs {} words or more", kShortestLikeTitle));
  }
  return titles;
}

class PassageLoader {
 public:
  explicit PassageLoader(Schema& schema) : schema_(schema) {}

  Template load(const XmlElement& root) {
    root.allow({"format", "id", "title", "needs", "zero", "guarded"});
    for (const XmlElement& child : root.children()) {
      if (child.name() == "pattern") {
        child.allow({"name", "is"});
        child.required("is");
        parts_[fmt::format("{{{}}}", child.required("name"))] =
            fmt::format("(?:{})", expanded(child, "is"));
      } else if (child.name() == "key") {
        declare_key(child);
      } else if (child.name() == "exhibit") {
        book_->exhibits.push_back(passage(child, {}));
      } else {
        child.fail_as_unexpected();
      }
    }
    for (const auto& [element, id] : companions_) {
      if (schema_.field(id + ".heading") == nullptr)
        element.fail(fmt::format("there is no exhibit \"{}\"", id));
    }
    book_->needs = pattern(root, "needs");
    book_->zero = pattern(root, "zero");
    book_->guarded = root.flag("guarded");
    return {.id = root.required("id"), .title = root.required("title"), .passages = book_};
  }

 private:
  // The exhibit that a passage is in.
  struct Owner {
    std::string id;
    std::string title;
    const Field* heading = nullptr;
    bool infer = false;
  };

  std::string expanded(const XmlElement& element, const char* attribute) const {
    std::string source = element.optional(attribute);
    for (const auto& [name, part] : parts_) source = replaced(std::move(source), name, part);
    return source;
  }

  Pattern pattern(const XmlElement& element, const char* attribute) const {
    return pattern_of(element, attribute, expanded(element, attribute));
  }

  void declare_key(const XmlElement& element) {
    element.allow({"name", "type", "shown"});
    const auto type = key_type_of(element);
    if (type == KeyType::coverage) element.fail("name a coverage with a text key here");
    KeyLayout layout{&declare_in(
        schema_, element,
        Dimension{
            .name = element.required("name"), .type = type, .shown = element.optional("shown")})};
    for (const XmlElement& name : element.children()) {
      if (name.name() != "name" || type != KeyType::text) name.fail_as_unexpected();
      name.allow({"is", "label"});
      name.required("label");
      layout.names.push_back({pattern(name, "label"), name.required("is")});
    }
    book_->keys[element.required("name")] = std::move(layout);
  }

  const KeyLayout* key(const XmlElement& element, const std::string& name) const {
    const auto found = book_->keys.find(name);
    if (found == book_->keys.end()) element.fail(fmt::format("there is no key \"{}\"", name));
    return &found->second;
  }

  static Key key_value(const XmlElement& element, const KeyLayout& layout, std::string_view text) {
    const auto value = parse_key({layout.dimension}, text);
    if (!value) element.fail(fmt::format("\"{}\" is no {}", text, layout.dimension->name));
    return *value;
  }

  const Field* field(const XmlElement& element, const Owner& owner, const std::string& name) const {
    const Field* found = schema_.field(owner.id + "." + name);
    if (found == nullptr) element.fail(fmt::format("there is no field \"{}\"", name));
    return found;
  }

  void declare_fields(const XmlElement& group, const Owner& owner, Passage& passage) {
    group.allow({"by"});
    std::vector<const Dimension*> dimensions;
    for (const std::string& name : listed_in(group, "by", ' '))
      dimensions.push_back(key(group, name)->dimension);
    refuse_repeated_keys(group, dimensions);
    for (const XmlElement& element : group.children()) {
      if (element.name() != "field") element.fail_as_unexpected();
      element.allow({"name", "title", "type", "required"});
      std::string title =
          element.has("title") ? element.optional("title") : element.required("name");
      std::ranges::replace(title, '_', ' ');
      const Field& declared = declare_in(schema_, element,
                                         Field{.name = owner.id + "." + element.required("name"),
                                               .title = std::move(title),
                                               .exhibit = owner.title,
                                               .type = field_type_of(element),
                                               .dimensions = dimensions,
                                               .leaves_table_open = owner.infer,
                                               .heading = owner.heading});
      if (element.flag("required")) passage.required.push_back(&declared);
    }
  }

  Passage passage(const XmlElement& element, Owner owner) {
    if (!element.has("from-sentence") && !element.has("like")) element.required("from");
    Passage result{.id = element.optional("id"),
                   .from = pattern(element, "from"),
                   .to = pattern(element, "to"),
                   .from_sentence = pattern(element, "from-sentence"),
                   .like = titles_like(element),
                   .expected_with = listed_in(element, "expected-with", ' '),
                   .above = element.integer("above", 0)};
    for (const std::string& id : result.expected_with) companions_.emplace_back(element, id);
    if (element.has("counts")) result.numbered = key(element, element.optional("counts"));
    if (element.name() == "exhibit") {
      element.allow({"id", "title", "infer", "expected-with", "from", "from-sentence", "like", "to",
                     "above", "counts"});
      owner = {element.required("id"), element.required("title"), nullptr, element.flag("infer")};
      owner.heading = result.heading = &declare_in(schema_, element,
                                                   Field{.name = owner.id + ".heading",
                                                         .title = "heading",
                                                         .exhibit = owner.title,
                                                         .type = FieldType::text});
    } else {
      element.allow({"from", "from-sentence", "like", "to", "above", "counts"});
    }
    for (const XmlElement& child : element.children()) {
      if (child.name() == "fields") {
        declare_fields(child, owner, result);
      } else if (child.name() == "passage" || child.name() == "exhibit") {
        result.inner.push_back(passage(child, owner));
      } else {
        result.steps.push_back(line_step(child, owner));
      }
    }
    return result;
  }

  LineStep line_step(const XmlElement& element, const Owner& owner) const {
    LineStep step{.label = pattern(element, "label"), .except = pattern(element, "except")};
    if (!step.label) step.label = Pattern("^");
    if (element.has("line")) step.line = element.integer("line", 0);
    for (const std::string& pair : listed_in(element, "with", ',')) {
      const auto sign = pair.find('=');
      if (sign == std::string::npos) element.fail("\"with\" takes key=value");
      const KeyLayout* layout = key(element, pair.substr(0, sign));
      step.fixed_keys.emplace_back(layout, key_value(element, *layout, pair.substr(sign + 1)));
    }
    for (const std::string& name : step.label.group_names()) {
      if (book_->keys.contains(name)) {
        step.key_groups.emplace_back(name, key(element, name));
      } else {
        step.field_groups.emplace_back(name, field(element, owner, name));
      }
    }
    if (element.name() == "heading") {
      element.allow({"label", "except", "line", "with", "counts"});
      step.kind = LineStep::Kind::heading;
      if (element.has("counts")) step.key = key(element, element.optional("counts"));
    } else if (element.name() == "across") {
      element.allow({"label", "except", "line", "key", "each", "are", "below"});
      step.kind = LineStep::Kind::across;
      step.key = key(element, element.required("key"));
      step.each = pattern(element, "each");
      step.below = pattern(element, "below");
      for (const std::string& name : listed_in(element, "are", ','))
        step.listed.push_back(key_value(element, *step.key, name));
    } else if (element.name() == "sentence") {
      element.allow({"label", "except", "cue", "with", "for", "gives", "across"});
      element.required("label");
      step.kind = LineStep::Kind::sentence;
      step.cue = pattern(element, "cue");
      read_row_options(element, owner, step);
    } else if (element.name() == "row") {
      element.allow({"label", "except", "line", "with", "gives", "across", "only", "ragged",
                     "redline", "struck-out", "for", "after", "more"});
      read_row_options(element, owner, step);
    } else {
      element.fail_as_unexpected();
    }
    return step;
  }

  void read_row_options(const XmlElement& element, const Owner& owner, LineStep& step) const {
    for (const std::string& name : listed_in(element, "gives", ' '))
      step.gives.push_back(name == "-" ? nullptr : field(element, owner, name));
    for (const std::string& name : listed_in(element, "across", ' '))
      step.across.push_back(key(element, name));
    if (element.has("for")) step.shared_by = key(element, element.optional("for"));
    if (element.has("after")) step.after = key(element, element.optional("after"));
    step.only = pattern(element, "only");
    step.allows_more = element.flag("more");
    step.ragged = element.flag("ragged");
    if (step.ragged && (step.across.size() != 1 || step.gives.empty()))
      element.fail("a ragged row gives figures across one key");
    step.new_first = element.choice("redline", {"old-new", "new-old"}) == 1;
    if (element.has("struck-out"))
      step.struck_out = field(element, owner, element.optional("struck-out"));
  }

  Schema& schema_;
  std::map<std::string, std::string> parts_;
  // The ids in "expected-with", which may be of exhibits that are declared later.
  std::vector<std::pair<XmlElement, std::string>> companions_;
  std::shared_ptr<PassageBook> book_ = std::make_shared<PassageBook>();
};

}  // namespace

Template load_passages(const XmlElement& root, Schema& schema) {
  return PassageLoader(schema).load(root);
}

}  // namespace ratecheck
