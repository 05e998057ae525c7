#include "review/baseline.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "document/input_error.h"
#include "read/text_decoding.h"
#include "review/submission.h"

namespace ratecheck {

Baseline read_baseline(const std::filesystem::path& report) {
  using Json = nlohmann::json;
  constexpr const char* kAdvice = "A baseline is what `ratecheck check --format json` prints";
  SourceFile source = read_source(report);
  // PowerShell saves standard output as UTF-16.
  source.text = decode_text(source.name, source.text);
  Json json;
  try {
    json = Json::parse(source.text);
  } catch (const Json::parse_error& error) {
    const auto line = std::ranges::count(source.text.substr(0, error.byte - 1), '\n') + 1;
    throw InputError(fmt::format("{}:{}", source.name, line),
                     fmt::format("not valid JSON. {}", kAdvice));
  } catch (const Json::out_of_range&) {
    throw InputError(source.name, fmt::format("a number in it is too large. {}", kAdvice));
  }
  if (!json.is_object() || !json["schema"].is_number_integer())
    throw InputError(source.name, fmt::format("it has no \"schema\". {}", kAdvice));
  if (json["schema"] > kReportSchema) {
    throw InputError(source.name,
                     fmt::format("schema {} needs a later ratecheck", json["schema"].dump()));
  }
  if (json.contains("unpaired_figures"))
    throw InputError(source.name, fmt::format("it is the output of `diff`. {}", kAdvice));
  if (!json["findings"].is_array())
    throw InputError(source.name, fmt::format("it has no list of \"findings\". {}", kAdvice));

  Baseline baseline;
  for (std::size_t number = 1; const Json& finding : json["findings"]) {
    const auto text = [&](const char* field) {
      const auto found = finding.find(field);
      return found != finding.end() && found->is_string() ? found->get<std::string>() : "";
    };
    if (text("id").empty())
      throw InputError(source.name, fmt::format("finding {} has no \"id\". {}", number, kAdvice));
    baseline[text("id")] = {text("figures_id"), text("filed_text"), text("recomputed_text"),
                            text("rule"), text("message")};
    ++number;
  }
  return baseline;
}

}  // namespace ratecheck
