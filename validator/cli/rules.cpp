#include "api/request.h"
#include "cli/commands.h"
#include "report/rule_reference.h"

namespace ratecheck {

ExitCode run_rules(const Options& options) {
  const Packs packs = packs_for(options);
  print(options.format == "markdown" ? rule_manual(packs.book()) : rule_list(packs.book()));
  return kClean;
}

}  // namespace ratecheck
