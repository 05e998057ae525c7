#include "recognise/schema.h"

#include <fmt/format.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <stdexcept>

#include "figure/date.h"

namespace ratecheck {
namespace {

template <typename Items>
auto* named(Items& items, std::string_view name) {
  const auto found =
      std::ranges::find_if(items, [&](const auto& item) { return item.name == name; });
  return found == items.end() ? nullptr : &*found;
}

void append_key(std::string& text, const Dimension& dimension, const Key& key) {
  const std::string_view shown = dimension.shown;
  const auto slot = shown.find("{}");
  if (slot != std::string_view::npos) text += shown.substr(0, slot);
  if (dimension.is_date()) {
    const Date date = Date::from_serial(static_cast<int>(key.number));
    text += dimension.type == KeyType::period ? format_period_end(date) : date.american();
  } else if (dimension.is_text()) {
    text += key.text;
  } else if (key.number >= 1 && key.number <= INT_MAX && key.number == std::floor(key.number)) {
    text += fmt::format_int(static_cast<int>(key.number)).c_str();  // The same, but quicker.
  } else {
    text += fmt::to_string(key.number);
  }
  if (slot != std::string_view::npos) text += shown.substr(slot + 2);
}

}  // namespace

std::string format_key(const Dimension& dimension, const Key& key) {
  std::string text;
  append_key(text, dimension, key);
  return text;
}

std::string Field::coverage(const Keys& keys) const {
  for (std::size_t i = 0; i < dimensions.size(); ++i) {
    if (dimensions[i]->type == KeyType::coverage) return keys[i].text;
  }
  return combines_coverages ? "Combined" : "";
}

std::string Field::describe(const Keys& keys) const {
  constexpr std::size_t kUsualKeyBytes = 16;
  std::string text;
  text.reserve(title.size() + kUsualKeyBytes * dimensions.size());
  text += title;
  std::string_view separator = " for ";
  for (std::size_t i = 0; i < dimensions.size(); ++i) {
    if (dimensions[i]->goes_without_saying(keys[i])) continue;
    append_key(text += separator, *dimensions[i], keys[i]);
    separator = ", ";
  }
  return text;
}

Schema::Schema() {
  const Dimension& copy = add(Dimension{.name = "copy", .type = KeyType::number});
  for (const char* name : {"repeated.first", "repeated.later"}) {
    add(Field{
        .name = name, .title = "figure", .exhibit = "a repeated exhibit", .dimensions = {&copy}});
  }
}

const Field* Schema::field(std::string_view name) const {
  const auto found = fields_by_name_.find(name);
  return found == fields_by_name_.end() ? nullptr : found->second;
}

const Dimension* Schema::dimension(std::string_view name) const { return named(dimensions_, name); }

Dimension& Schema::add(Dimension dimension) {
  if (Dimension* known = named(dimensions_, dimension.name)) {
    if (known->type != dimension.type) {
      throw std::invalid_argument(
          fmt::format("the key \"{}\" has another type elsewhere", known->name));
    }
    if (known->shown.empty()) known->shown = dimension.shown;
    return *known;
  }
  dimension.index = dimensions_.size();
  return dimensions_.emplace_back(std::move(dimension));
}

const Field& Schema::add(Field field) {
  if (const Field* known = this->field(field.name)) {
    if (known->type != field.type || known->dimensions != field.dimensions) {
      throw std::invalid_argument(
          fmt::format("the field \"{}\" has another type or other keys elsewhere", known->name));
    }
    return *known;
  }
  field.index = fields_.size();
  Field& added = fields_.emplace_back(std::move(field));
  if (added.heading == nullptr) added.heading = &added;
  fields_by_name_.emplace(added.name, &added);
  return added;
}

}  // namespace ratecheck
