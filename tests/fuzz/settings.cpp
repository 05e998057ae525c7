// What a user writes to steer a review: templates, rules, a configuration, a plan and assumptions.
#include "assess/assumption.h"
#include "document/input_error.h"
#include "fuzz/target.h"
#include "rating/plan/plan.h"
#include "rules/packs.h"

namespace ratecheck::fuzz {
namespace {

// A mutation goes further in a short file.
std::vector<std::string> short_ones(const std::vector<SourceFile>& files,
                                    bool (*reads)(std::string_view)) {
  constexpr std::size_t kLongestSeed = 6000;
  std::vector<std::string> seeds;
  for (const SourceFile& file : files) {
    if (file.text.size() <= kLongestSeed && reads(file.text)) seeds.push_back(file.text);
  }
  return seeds;
}

bool loads(const std::vector<SourceFile>& templates, const std::vector<SourceFile>& rules,
           const SourceFile* configuration = nullptr) try {
  const Packs packs(templates, rules, configuration);
  return true;
} catch (const InputError&) {
  return false;
}

// It takes the place of the shipped file that starts the same way, so that its ids are free.
std::vector<SourceFile> with_input(std::vector<SourceFile> files, std::string_view text) {
  constexpr std::size_t kStartBytes = 120;
  for (SourceFile& file : files) {
    if (!file.text.starts_with(text.substr(0, kStartBytes))) continue;
    file = {file.name, std::string(text)};
    return files;
  }
  files.push_back({"input.xml", std::string(text)});
  return files;
}

bool read_template(std::string_view text) {
  return loads(with_input(shipped_templates(), text), {});
}

bool read_rules(std::string_view text) {
  return loads(shipped_templates(), with_input(shipped_rules(), text));
}

bool read_configuration(std::string_view text) {
  const SourceFile configuration{"input.xml", std::string(text)};
  return loads(shipped_templates(), shipped_rules(), &configuration);
}

bool read_assumption(std::string_view text) try {
  parse_assumption(text);
  return true;
} catch (const InputError&) {
  return false;
}

bool read_rating_plan(std::string_view text) try {
  const std::string written = plan_xml(read_plan({"input.xml", std::string(text)}));
  require(!written.empty(), "a plan can be written");
  return true;
} catch (const InputError&) {
  return false;
}

std::vector<std::string> plan_seeds() {
  return {R"(<plan format="1"><let name="young" value="age &lt; 25"/>
    <premium for="BI"><start table="Base Rates"/><multiply when="young" value="1.5"/>
    <round to="1"/></premium><policy><add text="a fee of #"/></policy></plan>)"};
}

std::vector<std::string> template_seeds() { return short_ones(shipped_templates(), read_template); }
std::vector<std::string> rules_seeds() { return short_ones(shipped_rules(), read_rules); }

std::vector<std::string> configuration_seeds() {
  return {R"(<configuration format="1">
    <rule id="common.printed-formula" severity="off" reason="It is supported."/>
    <rule id="common.short-sum" severity="error"/></configuration>)"};
}

std::vector<std::string> assumption_seeds() {
  return {"loss-trend=7%", "physical damage:development@24=1.02"};
}

}  // namespace

std::vector<Target> setting_targets() {
  return {{"template", read_template, template_seeds},
          {"rules", read_rules, rules_seeds},
          {"configuration", read_configuration, configuration_seeds},
          {"plan", read_rating_plan, plan_seeds},
          {"assumption", read_assumption, assumption_seeds}};
}

}  // namespace ratecheck::fuzz
