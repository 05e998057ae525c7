#include "rules/language/functions.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace ratecheck {
namespace {

std::string signature(std::string_view name, const std::vector<Type>& types) {
  std::vector<std::string_view> names;
  names.reserve(types.size());
  for (const Type type : types) names.push_back(name_of(type));
  return fmt::format("{}({})", name, fmt::join(names, ", "));
}

}  // namespace

std::string_view name_of(Type type) {
  constexpr std::array<std::string_view, 8> kNames{"a number",
                                                   "a date",
                                                   "a text",
                                                   "a condition",
                                                   "a series of numbers",
                                                   "a series of dates",
                                                   "a series of texts",
                                                   "a series of conditions"};
  return kNames[static_cast<std::size_t>(type)];
}

Type series_of(Type type) {
  if (type >= Type::numbers) throw std::invalid_argument("a series cannot hold series");
  return static_cast<Type>(static_cast<int>(type) + static_cast<int>(Type::numbers));
}

const std::vector<Function>& all_functions() {
  static const std::vector<Function> kFunctions = [] {
    std::vector<Function> functions = general_functions();
    std::ranges::move(actuarial_functions(), std::back_inserter(functions));
    return functions;
  }();
  return kFunctions;
}

const Function& find_function(std::string_view name, const std::vector<Type>& arguments) {
  const auto& functions = all_functions();
  const auto found = std::ranges::find_if(
      functions, [&](const Function& f) { return f.name == name && f.parameters == arguments; });
  if (found != functions.end()) return *found;
  std::vector<std::string> forms;
  for (const Function& function : functions) {
    if (function.name == name) forms.push_back(signature(name, function.parameters));
  }
  if (forms.empty()) throw std::invalid_argument(fmt::format("\"{}\" is not a function", name));
  throw std::invalid_argument(fmt::format("there is no {}; there is {}", signature(name, arguments),
                                          fmt::join(forms, " and ")));
}

}  // namespace ratecheck
