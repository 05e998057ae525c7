#include "read/docx/numbering.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "read/characters.h"
#include "read/office/package.h"

namespace ratecheck::docx {
namespace {

using office::attribute;
using office::child;
using office::is_named;

constexpr int kLargestListStart = 1'000'000;
constexpr int kLargestInLetters = 3999;
constexpr std::size_t kLongestListPattern = 255;

int list_number(std::string_view text) {
  return std::clamp(parse_integer(text).value_or(0), 0, kLargestListStart);
}

std::string roman_numeral(int number) {
  static constexpr auto kNumerals = std::to_array<std::pair<int, std::string_view>>({{1000, "m"},
                                                                                     {900, "cm"},
                                                                                     {500, "d"},
                                                                                     {400, "cd"},
                                                                                     {100, "c"},
                                                                                     {90, "xc"},
                                                                                     {50, "l"},
                                                                                     {40, "xl"},
                                                                                     {10, "x"},
                                                                                     {9, "ix"},
                                                                                     {5, "v"},
                                                                                     {4, "iv"},
                                                                                     {1, "i"}});
  std::string text;
  for (const auto& [value, numeral] : kNumerals) {
    for (; number >= value; number -= value) text += numeral;
  }
  return text;
}

std::string spelled_as(std::string_view format, int number) {
  if (format == "none" || format == "bullet") return "";
  if (format == "decimalZero") return fmt::format("{:02}", number);
  const bool letters = format.ends_with("Letter");
  if (number < 1 || number > kLargestInLetters || (!letters && !format.ends_with("Roman")))
    return std::to_string(number);
  // After "z" come "aa" and "bb".
  const std::string text = letters ? std::string(static_cast<std::size_t>((number + 25) / 26),
                                                 static_cast<char>('a' + (number - 1) % 26))
                                   : roman_numeral(number);
  return format.starts_with("upper") ? upper_case(text) : text;
}

}  // namespace

void Numbering::add_level(pugi::xml_node node, Levels& levels) {
  if (!is_named(node, "lvl")) return;
  const pugi::xml_node restart = child(node, "lvlRestart");
  levels[static_cast<std::size_t>(list_number(attribute(node, "ilvl")))] = {
      list_number(value_of(node, "start")),
      std::string(value_of(node, "numFmt")),
      std::string(value_of(node, "lvlText").substr(0, kLongestListPattern)),
      std::string(value_of(node, "pStyle")),
      restart ? static_cast<std::size_t>(list_number(attribute(restart, "val"))) : kLevels,
      office::is_on(child(node, "isLgl"))};
}

Numbering::Numbering(pugi::xml_node numbering, const Styles& styles) {
  std::map<int, int> borrowed;  // A definition may only name a style, whose list has the levels.
  for (const pugi::xml_node node : numbering) {
    if (is_named(node, "abstractNum")) {
      const int id = list_number(attribute(node, "abstractNumId"));
      for (const pugi::xml_node level : node) add_level(level, definitions_[id]);
      if (const auto list = styles.named(value_of(node, "numStyleLink")).list) borrowed[id] = *list;
    } else if (is_named(node, "num")) {
      List& list = lists_[list_number(attribute(node, "numId"))];
      list.definition = list_number(value_of(node, "abstractNumId"));
      for (const pugi::xml_node change : node) {
        add_level(child(change, "lvl"), list.own_levels);
        if (const std::string_view start = value_of(change, "startOverride"); !start.empty())
          list.restarts[static_cast<std::size_t>(list_number(attribute(change, "ilvl")))] =
              list_number(start);
      }
    }
  }
  for (auto& [id, list] : lists_) {
    const auto lender = borrowed.find(list.definition);
    if (lender != borrowed.end() && lists_.contains(lender->second))
      list.definition = lists_[lender->second].definition;
  }
}

const Numbering::Level& Numbering::level_of(const List& list, std::size_t index) {
  const auto own = list.own_levels.find(index);
  return own != list.own_levels.end() ? own->second : definitions_[list.definition][index];
}

std::string Numbering::next_label(const Formatting& paragraph, std::string_view style) {
  const auto found = lists_.find(paragraph.list.value_or(0));
  if (found == lists_.end() || found->first == 0) return "";
  List& list = found->second;
  auto at = static_cast<std::size_t>(paragraph.level.value_or(0));
  for (std::size_t i = 0; i < kLevels && !paragraph.level && !style.empty(); ++i) {
    if (level_of(list, i).style == style) at = i;
  }
  if (at >= kLevels) return "";

  auto& counts = counts_[list.definition];
  const Level& level = level_of(list, at);
  const auto restart = list.restarts.extract(at);
  counts[at] = restart ? restart.mapped() : counts[at] ? *counts[at] + 1 : level.start;
  for (std::size_t i = 0; i < kLevels; ++i) {
    if (i < at && !counts[i]) counts[i] = level_of(list, i).start;
    if (i > at && at < level_of(list, i).restarted_by) counts[i].reset();
  }
  if (level.format == "bullet") return "";
  std::string label = level.pattern;
  for (std::size_t i = 0; i <= at; ++i) {
    const std::string_view format =
        level.in_digits ? std::string_view("decimal") : level_of(list, i).format;
    label = replaced(std::move(label), fmt::format("%{}", i + 1), spelled_as(format, *counts[i]));
  }
  return label;
}

}  // namespace ratecheck::docx
