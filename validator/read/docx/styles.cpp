#include "read/docx/styles.h"

#include "read/characters.h"
#include "read/office/package.h"

namespace ratecheck::docx {
namespace {

using office::attribute;
using office::child;

// Styles may be based on each other in a cycle.
constexpr int kLongestStyleChain = 32;

Formatting own_formatting(pugi::xml_node paragraph, pugi::xml_node run) {
  const auto setting = [&](std::string_view name) {
    const pugi::xml_node node = child(run, name);
    return node ? std::optional(office::is_on(node)) : std::nullopt;
  };
  const std::string_view height = value_of(run, "vertAlign");
  const pugi::xml_node numbering = child(paragraph, "numPr");
  return {setting("strike"),
          setting("dstrike"),
          setting("vanish"),
          height.empty() ? std::nullopt : std::optional(height == "superscript"),
          parse_integer(value_of(numbering, "numId")),
          parse_integer(value_of(numbering, "ilvl"))};
}

}  // namespace

std::string_view value_of(pugi::xml_node parent, std::string_view name) {
  return attribute(child(parent, name), "val");
}

void Formatting::inherit(const Formatting& from) {
  if (!struck) struck = from.struck;
  if (!struck_twice) struck_twice = from.struck_twice;
  if (!hidden) hidden = from.hidden;
  if (!raised) raised = from.raised;
  if (!list) list = from.list;
  if (!level) level = from.level;
}

Styles::Styles(pugi::xml_node styles) {
  std::map<std::string_view, std::pair<Formatting, std::string_view>> own_and_base;
  for (const pugi::xml_node style : styles) {
    const std::string_view id = attribute(style, "styleId");
    if (id.empty()) continue;
    own_and_base[id] = {own_formatting(child(style, "pPr"), child(style, "rPr")),
                        value_of(style, "basedOn")};
  }
  for (const auto& entry : own_and_base) {
    Formatting& formatting = styles_[std::string(entry.first)];
    auto next = own_and_base.find(entry.first);
    for (int step = 0; step < kLongestStyleChain && next != own_and_base.end(); ++step) {
      formatting.inherit(next->second.first);
      next = own_and_base.find(next->second.second);
    }
  }
}

Formatting Styles::named(std::string_view id) const {
  const auto found = styles_.find(id);
  return found == styles_.end() ? Formatting{} : found->second;
}

Formatting Styles::of_paragraph(pugi::xml_node properties) const {
  // Its own run properties are those of the paragraph mark alone.
  Formatting formatting = own_formatting(properties, {});
  formatting.inherit(named(value_of(properties, "pStyle")));
  return formatting;
}

Formatting Styles::of_run(pugi::xml_node properties, const Formatting& paragraph) const {
  Formatting formatting = own_formatting({}, properties);
  formatting.inherit(named(value_of(properties, "rStyle")));
  formatting.inherit(paragraph);
  return formatting;
}

}  // namespace ratecheck::docx
