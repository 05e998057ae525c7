// How a plan points at a manual's tables, and at the figures in its sentences.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <re2/re2.h>

#include <algorithm>
#include <stdexcept>

#include "figure/strings.h"
#include "rating/manual/manual.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

constexpr std::string_view kThen = " > ";

// A sentence's words, with a * for each of its figures.
Words words_and_figures(std::string_view sentence, const std::vector<StatedNumber>& numbers) {
  Words words;
  std::size_t done = 0;
  for (const StatedNumber& number : numbers) {
    words = joined(std::move(words), words_in(sentence.substr(done, number.offset - done)));
    words.emplace_back("*");
    done = number.offset + number.text.size();
  }
  return joined(std::move(words), words_in(sentence.substr(done)));
}

}  // namespace

std::vector<std::size_t> Manual::tables_at(std::string_view reference) const {
  std::vector<std::string_view> path = split(reference, kThen);
  std::size_t offset = 0;
  if (const auto place =
          path.back().starts_with('#') ? parse_integer(path.back().substr(1)) : std::nullopt;
      place && *place > 0) {
    offset = static_cast<std::size_t>(*place) - 1;
    path.pop_back();
  }
  std::vector<std::size_t> found;
  if (path.empty()) found.push_back(offset);
  const std::string first = path.empty() ? "" : code_of(path[0]);
  for (auto start = headings.begin(); !path.empty() && start != headings.end(); ++start) {
    if (start->code != first || (path.size() == 1 && !start->is_title)) continue;
    auto heading = start;
    for (std::size_t i = 1; i < path.size() && heading != headings.end(); ++i)
      heading = std::ranges::find(heading + 1, headings.end(), code_of(path[i]), &Heading::code);
    if (heading != headings.end() && std::ranges::count(found, heading->next_table + offset) == 0)
      found.push_back(heading->next_table + offset);
  }
  std::erase_if(found, [&](std::size_t i) { return i >= tables.size(); });
  return found;
}

const RateTable& Manual::table(std::string_view reference) const {
  const std::vector<std::size_t> found = tables_at(reference);
  if (found.size() == 1) return tables[found[0]];
  if (found.empty()) {
    throw std::invalid_argument(fmt::format(
        "{} has no table \"{}\". `ratecheck rate --tables` lists those it has", file, reference));
  }
  std::vector<std::string> names;
  names.reserve(found.size());
  for (const std::size_t i : found) names.push_back(fmt::format("\"{}\"", tables[i].reference));
  throw std::invalid_argument(fmt::format("{} has several tables \"{}\". Name one of {}", file,
                                          reference, fmt::join(names, ", ")));
}

// Words outlast a renumbering, so a number serves only where there are none.
std::string Manual::reference_for(std::size_t table) const {
  const auto end = std::ranges::upper_bound(headings, table, {}, &Heading::next_table);
  if (end == headings.begin()) return fmt::format("#{}", table + 1);
  const Heading& own = end[-1];
  std::string last = own.text;
  if (own.is_main && own.next_table == table && tables_at(last) == std::vector{table}) return last;
  const std::vector<std::string>& titles = tables[table].titles;
  if (titles.size() > 1 && titles.back() == last)
    last = fmt::format("{}{}{}", titles.front(), kThen, last);
  if (own.next_table < table) last += fmt::format("{}#{}", kThen, table - own.next_table + 1);
  const auto is_only_this = [&](const std::string& reference) {
    return tables_at(reference) == std::vector{table};
  };
  if (is_only_this(last)) return last;
  for (auto earlier = end - 1; earlier != headings.begin();) {
    std::string reference = fmt::format("{}{}{}", (--earlier)->text, kThen, last);
    if (earlier->is_main && is_only_this(reference)) return reference;
  }
  return fmt::format("#{}", table + 1);
}

const ManualRule& rule_with(const ManualSentence& sentence, const Manual& manual) {
  return *std::ranges::find_if(manual.rules, [&](const ManualRule& rule) {
    return std::ranges::any_of(rule.sentences,
                               [&](const ManualSentence& own) { return &own == &sentence; });
  });
}

std::vector<std::string> sentences_of(std::string_view paragraph) {
  static const RE2 kStop(
      R"(([a-z]{3}|[a-z] [A-Z]|\d\d|\D \d|[%)]|\d\.[A-Z]| [IVX]{2})\. ([A-Z(]))");
  // "E.C. Key Premium" goes on after its full stop.
  static const RE2 kStopAfterInitials(
      R"(( [A-Z]\.[A-Z])\. ((?:The|This|It|If|For|No|Each|All|An?|Use|Add|Round|Multiply) ))");
  std::string marked(paragraph);
  for (const RE2* stop : {&kStop, &kStopAfterInitials})
    RE2::GlobalReplace(&marked, *stop, "\\1.\n\\2");
  const std::vector<std::string_view> sentences = split(marked, '\n');
  return {sentences.begin(), sentences.end()};
}

std::vector<StatedNumber> numbers_in(std::string_view sentence) {
  static const RE2 kNumber(
      R"((?:^|[ (=])([-+]?\$?(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d*\.\d+|\d+)%?))");
  std::vector<StatedNumber> numbers;
  re2::StringPiece rest(sentence.data(), sentence.size());
  for (re2::StringPiece found; RE2::FindAndConsume(&rest, kNumber, &found);) {
    const std::string text(found);
    if (const auto number = parse_number(text))
      numbers.push_back({static_cast<std::size_t>(found.data() - sentence.data()), text, *number});
  }
  return numbers;
}

std::string words_leading_to(std::string_view sentence, std::size_t offset, std::size_t count) {
  const std::vector<StatedNumber> numbers = numbers_in(sentence);
  Words words = words_and_figures(sentence, numbers);
  std::size_t at = 0;
  for (auto number = numbers.begin(); at < words.size(); ++at) {
    if (words[at] == "*" && (number++)->offset == offset) break;
  }
  if (at == words.size()) return "";
  words[at] = "#";
  // The digits of a code, such as a rule's number, would be read back as a figure.
  std::size_t first = at;
  while (first > 0 && at - first < count && !is_digit(words[first - 1][0])) --first;
  std::size_t end = at + 1;
  while (end < words.size() && end - first <= count && !is_digit(words[end][0])) ++end;
  return fmt::to_string(fmt::join(std::span(words).subspan(first, end - first), " "));
}

RateCell Manual::stated_figure(std::string_view words) const {
  const std::size_t mark = words.find('#');
  if (mark == kNpos) throw std::invalid_argument("put a # in `text` where the figure stands");
  const auto pattern_of = [](std::string_view part) {
    const std::string plain = replaced(std::string(part), "*", " 0 ");
    return words_and_figures(plain, numbers_in(plain));
  };
  const Words before = pattern_of(words.substr(0, mark));
  const Words wanted = joined(joined(before, {"*"}), pattern_of(words.substr(mark + 1)));
  std::optional<RateCell> figure;
  for (const ManualRule& rule : rules) {
    for (const ManualSentence& sentence : rule.sentences) {
      const std::vector<StatedNumber> numbers = numbers_in(sentence.text);
      if (numbers.empty()) continue;
      const Words own = words_and_figures(sentence.text, numbers);
      const auto match = std::ranges::search(own, wanted);
      if (match.empty()) continue;
      const StatedNumber& number = numbers[static_cast<std::size_t>(
          std::count(own.begin(), match.begin() + std::ssize(before), "*"))];
      if (figure && figure->number->value != number.number.value) {
        throw std::invalid_argument(fmt::format(
            "\"{}\" is {} at {} and {} at {}. Give more of the words", words, figure->text,
            locate(figure->place, "").where(), number.text, locate(sentence.place, "").where()));
      }
      if (!figure) figure = {number.text, number.number, sentence.place};
    }
  }
  if (!figure)
    throw std::invalid_argument(fmt::format("no sentence of {} has \"{}\"", file, words));
  return *figure;
}

}  // namespace ratecheck
