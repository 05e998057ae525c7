#include "recognise/template.h"

#include <fmt/format.h>

#include <algorithm>

#include "figure/printed_number.h"
#include "recognise/passage/passage.h"
#include "recognise/template_parts.h"

namespace ratecheck {
namespace {

constexpr int kTemplateFormat = 1;

Pattern pattern(const XmlElement& element, const char* attribute, bool required = false) {
  return pattern_of(element, attribute,
                    required ? element.required(attribute) : element.optional(attribute));
}

std::string identifier(const XmlElement& element, const char* attribute) {
  static const Pattern kIdentifier("^[a-z][a-z0-9_]*$");
  std::string name = element.required(attribute);
  if (!kIdentifier.matches(name)) {
    element.fail(fmt::format("\"{}\" is not a name: use letters, digits and _", name));
  }
  return name;
}

class TemplateLoader {
 public:
  explicit TemplateLoader(Schema& schema) : schema_(schema) {}

  Template load(const XmlElement& root) {
    root.allow({"format", "id", "title", "starts", "except", "names-coverages", "infer"});
    result_.id = identifier(root, "id");
    result_.title = root.required("title");
    const std::vector<XmlElement> children = root.children();
    const bool by_shape =
        !children.empty() && std::ranges::all_of(children, [](const XmlElement& child) {
          return child.name() == "quantity";
        });
    result_.starts = pattern(root, "starts", !by_shape);
    leaves_tables_open_ = root.flag("infer");
    result_.except = pattern(root, "except");
    result_.naming_rank = root.choice("names-coverages", {"no", "yes", "as-fallback"});
    for (const XmlElement& child : children) {
      if (child.name() == "key") result_.keys.push_back(exhibit_key(child));
    }
    result_.heading =
        &add_field(root, {.name = "heading", .title = "heading", .type = FieldType::text});
    for (const XmlElement& child : children) {
      if (child.name() == "table") {
        result_.tables.push_back(table(child));
      } else if (child.name() == "value") {
        result_.values.push_back(value(child));
      } else if (child.name() == "quantity" && by_shape) {
        result_.quantities.push_back(quantity(child));
      } else if (child.name() != "key") {
        child.fail_as_unexpected();
      }
    }
    return std::move(result_);
  }

 private:
  KeyLayout key(const XmlElement& element) {
    const auto type = key_type_of(element);
    Dimension& dimension = declare_in(schema_, element,
                                      Dimension{.name = identifier(element, "name"),
                                                .type = type,
                                                .shown = element.optional("shown"),
                                                .usual = element.optional("usual")});
    KeyLayout layout{&dimension, pattern(element, "label")};
    for (const XmlElement& name : element.children()) {
      if (name.name() != "name") name.fail_as_unexpected();
      name.allow({"is", "label"});
      const std::string is = name.required("is");
      if (type != KeyType::text && !parse_number(is)) name.fail("\"is\" must be a number here");
      layout.names.push_back({pattern(name, "label", true), is});
      if (type == KeyType::text && std::ranges::count(dimension.names, is) == 0) {
        dimension.names.push_back(is);
      }
    }
    return layout;
  }

  ExhibitKey exhibit_key(const XmlElement& element) {
    element.allow({"name", "type", "shown", "usual", "label", "from", "skip"});
    const auto from =
        static_cast<ExhibitKey::From>(element.choice("from", {"label", "title", "subtitle"}));
    if (from == ExhibitKey::From::label) element.required("label");
    ExhibitKey layout{key(element), from, pattern(element, "skip")};
    if (from == ExhibitKey::From::subtitle && layout.dimension->type != KeyType::coverage) {
      element.fail("only a coverage can come from the subtitle");
    }
    return layout;
  }

  // The exhibit's keys come before those that `field` already has.
  const Field& add_field(const XmlElement& element, Field field) {
    field.name = result_.id + "." + field.name;
    field.exhibit = result_.title;
    field.heading = result_.heading;
    field.leaves_table_open = leaves_tables_open_;
    auto place = field.dimensions.begin();
    for (const auto& key : result_.keys) place = field.dimensions.insert(place, key.dimension) + 1;
    refuse_repeated_keys(element, field.dimensions);
    return declare_in(schema_, element, std::move(field));
  }

  static Field field_named_in(const XmlElement& element) {
    Field field{.name = identifier(element, "name"), .title = element.optional("title")};
    if (field.title.empty()) {
      field.title = field.name;
      std::ranges::replace(field.title, '_', ' ');
    }
    field.type = field_type_of(element);
    field.padded = element.flag("padded");
    return field;
  }

  ValueLayout value(const XmlElement& element) {
    element.allow({"name", "title", "type", "label", "except", "look", "padded"});
    ValueLayout layout{.label = pattern(element, "label", true),
                       .except = pattern(element, "except"),
                       .look = static_cast<ValueLayout::Look>(
                           element.choice("look", {"beside", "below", "last"}))};
    Field field = field_named_in(element);
    for (const XmlElement& child : element.children()) {
      if (child.name() != "key" || layout.key) child.fail_as_unexpected();
      child.allow({"name", "type", "shown", "label"});
      layout.key = key(child);
      field.dimensions.push_back(layout.key->dimension);
    }
    layout.field = &add_field(element, std::move(field));
    return layout;
  }

  QuantityLayout quantity(const XmlElement& element) {
    element.allow(
        {"name", "title", "type", "concept", "above", "label", "except", "within", "overall"});
    for (const char* attribute : {"concept", "above"}) {
      if (element.has(attribute) && !schema_.vocabulary().has_concept(element.optional(attribute)))
        element.fail(fmt::format("there is no concept \"{}\"", element.optional(attribute)));
    }
    Field field = field_named_in(element);
    field.dimensions = {&declare_in(schema_, element, Dimension{.name = "exhibit_title"})};
    if (!element.flag("overall"))
      field.dimensions.push_back(&declare_in(schema_, element, Dimension{.name = "case"}));
    return {&add_field(element, std::move(field)),
            element.optional("concept"),
            element.optional("above"),
            pattern(element, "label", !element.has("concept")),
            pattern(element, "except"),
            pattern(element, "within"),
            element.flag("overall")};
  }

  TableLayout table(const XmlElement& element) {
    element.allow({"header", "needs", "first-only", "total", "total-name"});
    TableLayout layout{.header = pattern(element, "header", true),
                       .needs = pattern(element, "needs"),
                       .first_only = element.flag("first-only"),
                       .total = pattern(element, "total")};
    const std::vector<XmlElement> children = element.children();
    for (const XmlElement& child : children) {
      if (child.name() == "caption" && !layout.caption) {
        child.allow({"name", "type", "shown", "label"});
        layout.caption = key(child);
      } else if (child.name() == "down") {
        child.allow(
            {"name", "type", "shown", "label", "column", "fill", "align", "except", "child"});
        layout.down.push_back({key(child), pattern(child, "column"), child.flag("fill"),
                               child.flag("align"), pattern(child, "except"),
                               pattern(child, "child")});
      } else if (child.name() == "across" && !layout.across) {
        child.allow({"name", "type", "shown", "label", "spans"});
        layout.across = {key(child), child.flag("spans")};
      } else if (child.name() != "field") {
        child.fail_as_unexpected();
      }
    }
    const std::string total_name =
        element.has("total-name") ? identifier(element, "total-name") : "total";
    for (const XmlElement& child : children) {
      if (child.name() == "field") layout.fields.push_back(table_field(child, layout, total_name));
    }
    if (layout.fields.empty()) element.fail("a <table> needs a <field>");
    return layout;
  }

  FieldLayout table_field(const XmlElement& element, const TableLayout& table,
                          const std::string& total_name) {
    element.allow({"name", "title", "type", "row", "position", "column", "occurrence", "offset",
                   "after-keys", "blank", "total", "padded"});
    const int blank = element.choice("blank", {"absent", "zero", "as-above"});
    FieldLayout layout{
        .row = pattern(element, "row"),
        .position = element.optional("position") == "heading" ? FieldLayout::kInHeading
                                                              : element.integer("position", 0),
        .column = pattern(element, "column"),
        .occurrence = element.optional("occurrence") == "last" ? FieldLayout::kLast
                                                               : element.integer("occurrence", 1),
        .offset = element.integer("offset", 0),
        .after_keys = element.flag("after-keys"),
        .blank_is_zero = blank == 1,
        .fills_down = blank == 2};
    if (!layout.names_row() && table.down.empty()) {
      element.fail("the field needs a row or a position, or its table a <down> key");
    }
    if (layout.after_keys && !table.across) element.fail("after-keys needs an <across> key");

    Field field = field_named_in(element);
    if (table.caption) field.dimensions.push_back(table.caption->dimension);
    if (table.across && (table.across->spans || !layout.names_column())) {
      field.dimensions.push_back(table.across->dimension);
    }
    if (element.flag("total")) {
      if (layout.names_row() ? !table.across || layout.names_column() : !table.total) {
        element.fail("a total needs a total pattern on the <table>, or a row with <across> keys");
      }
      Field total = field;
      if (layout.names_row()) total.dimensions.pop_back();
      total.name = total_name + "_" + field.name;
      total.combines_coverages = std::ranges::any_of(
          table.down, [](const DownKey& key) { return key.dimension->type == KeyType::coverage; });
      if (!total.combines_coverages) total.title = total_name + " " + field.title;
      layout.total = &add_field(element, std::move(total));
    }
    if (!layout.names_row()) {
      const auto after_caption = field.dimensions.begin() + (table.caption ? 1 : 0);
      std::vector<const Dimension*> down;
      down.reserve(table.down.size());
      for (const DownKey& key : table.down) down.push_back(key.dimension);
      field.dimensions.insert(after_caption, down.begin(), down.end());
    }
    layout.field = &add_field(element, std::move(field));
    return layout;
  }

  Schema& schema_;
  Template result_;
  bool leaves_tables_open_ = false;
};

}  // namespace

Template load_template(const SourceFile& source, Schema& schema) {
  const XmlFile file(source, "template", kTemplateFormat);
  Template layout = file.root().has("needs") ? load_passages(file.root(), schema)
                                             : TemplateLoader(schema).load(file.root());
  layout.pack = std::filesystem::path(source.name).parent_path().filename().string();
  return layout;
}

}  // namespace ratecheck
