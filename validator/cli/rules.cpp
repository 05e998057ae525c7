#include "cli/commands.h"
#include "engine/packs.h"
#include "report/rule_reference.h"

namespace ratecheck {

ExitCode run_rules(const Options& options) {
  const Packs packs = Packs::shipped(options.template_folders, options.rule_folders);
  print(options.format == "markdown" ? rule_manual(packs.book()) : rule_list(packs.book()));
  return kClean;
}

}  // namespace ratecheck
