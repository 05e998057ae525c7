#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "cli/commands.h"
#include "document/input_error.h"
#include "report/atomic_file.h"

namespace ratecheck {
namespace {

struct Starter {
  const char* name;
  const char* use;
  const char* text;
};

constexpr std::array<Starter, 3> kStarters{
    {{"manifest.xml", "keep it among the filing's files", R"(<manifest format="1">
  <!-- A manifest is optional. Keep it among the filing's files, under any name. The root may
       also have company="...", state="CA", kind="prior approval", line="Commercial Auto" and
       policy-term="12". -->

  <!-- Which files belong, which range is an exhibit or is in thousands, which names are one
       coverage, and what a row or a column means. docs/manifest.md has the details.

  <file path="exhibits/*.xlsx"/>
  <exhibit template="rate_history" file="support.xlsx" sheet="History" range="B4:D12"/>
  <thousands file="support.xlsx" sheet="Statement" range="C5:C30"/>
  <coverage name="Physical Damage"><also name="Own Damage"/></coverage>
  <row label="Balance point" concept="permissible"/>
  -->

  <!-- A reviewer's own selections, which every report marks as assumptions. Leave out the coverage
       to assume one for all. `ratecheck explain assumptions` lists the names.

  <assume name="loss-trend" coverage="physical damage" value="7%"/>
  <assume name="effective-date" value="7/1/2027"/>
  -->
</manifest>
)"},
     {"house-rules/house.xml", "pass its folder with --rules", R"(<rules format="1">
  <!-- House rules. Pass this folder with the rules option of `ratecheck check`; each XML file in it
       is read. `ratecheck inspect` with its figures option lists the names that a rule can use, and
       `ratecheck explain RULE` shows the formulas of any shipped rule. -->

  <!-- A definition names an expression. This one adds up a coverage's years. -->
  <define name="house_premium">sum(ratemaking.earned_premium over period)</define>

  <!-- The id is pack.name. The severity is error, warning or note. -->
  <rule id="house.large-increase" severity="warning" category="house">
    <title>A large book is not raised by more than 10%</title>
    <why>Larger increases need the pricing committee's approval.</why>
    <fix>Attach the approval.</fix>
    <!-- It runs once for each coverage that has a proposed change. The other statements are expect,
         at-least and require. Each allows for the rounding of printed figures. -->
    <at-most figure="general.proposed" when="house_premium > 1000000" basis="the house limit is">10%</at-most>
  </rule>
</rules>
)"},
     {"configuration.xml", "pass it with --config", R"(<configuration format="1">
  <!-- Turn a rule off, or make it an error, a warning or a note. Each report says what was changed,
       and why. `ratecheck rules` lists the ids.

  <rule id="california.trend-complement" severity="off" reason="The memorandum supports it."/>
  <rule id="california.trend-period" severity="error"/>
  -->
</configuration>
)"}}};

}  // namespace

ExitCode run_init(const Options& options) {
  for (const Starter& starter : kStarters) {
    const std::filesystem::path file = options.folder / starter.name;
    if (std::filesystem::exists(std::filesystem::symlink_status(file)))
      throw InputError(file.string(),
                       "already exists, so nothing was written. Give another folder");
  }
  for (const Starter& starter : kStarters) {
    const std::filesystem::path file = options.folder / starter.name;
    std::error_code error;
    std::filesystem::create_directories(std::filesystem::absolute(file).parent_path(), error);
    if (error) throw InputError(file.string(), "cannot be written: " + error.message());
    replace_file(
        file, [&](const std::filesystem::path& temporary) { write_file(temporary, starter.text); });
    print(fmt::format("Wrote {}: {}.\n", file.string(), starter.use));
  }
  return kClean;
}

}  // namespace ratecheck
