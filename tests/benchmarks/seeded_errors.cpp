// How many wrong figures a review catches. Prints Markdown tables.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <random>

#include "benchmarks/labels.h"
#include "benchmarks/slips.h"
#include "benchmarks/tally.h"

namespace ratecheck::benchmarks {
namespace {

struct Plan {
  std::string seed;
  std::size_t moves = 0;   // Trials of the 1% move, which is the hardest slip to see.
  std::size_t others = 0;  // Trials of each other slip.
};

// A figure's turn follows from its place alone, so a sample keeps its labels when the engine
// changes.
std::multimap<std::uint32_t, const Target*> drawn(const Subject& subject, const std::string& seed) {
  std::multimap<std::uint32_t, const Target*> order;
  for (const Target& target : subject.targets()) {
    const std::string key =
        fmt::format("{} {} {}", seed, target.place.document->file, spot_of(target.place));
    std::seed_seq sequence(key.begin(), key.end());
    order.emplace(static_cast<std::uint32_t>(std::mt19937(sequence)()), &target);
  }
  return order;
}

// Empty if the trial went as it should.
std::string_view shortfall(std::optional<bool> derived, const Outcome& outcome) {
  if (!derived) return "unlabelled";
  if (*derived && !outcome.at_figure) return "missed";
  if (outcome.findings > 1) return "many";
  return outcome.caught && !outcome.named_first ? "misplaced" : "";
}

void measure(const std::filesystem::path& path, const Packs& packs, const Plan& plan) {
  const Subject subject(path, packs);
  const Labels labels(path.filename());
  fmt::print("\n{}: {} numbers in tables, {} of them checked\n\n{}", path.filename().string(),
             subject.targets().size(),
             std::ranges::count(subject.targets(), true, &Target::checked), Tally::kHeading);
  std::map<std::string, Tally> by_exhibit;
  for (std::size_t kind = 0; kind < kSlipNames.size(); ++kind) {
    const auto slip = static_cast<Slip>(kind);
    Tally tally;
    for (const auto& [turn, target] : drawn(subject, plan.seed)) {
      if (tally.trials() == (slip == Slip::one_percent ? plan.moves : plan.others)) break;
      const auto text = slipped(slip, *target->cell, target->neighbour, turn % 2 == 0);
      const auto outcome = text ? subject.review_with(*target, *text) : std::nullopt;
      if (!outcome) continue;
      const auto derived = labels.is_derived(*target);
      tally.add(*target, derived, *outcome);
      if (slip != Slip::one_percent) continue;
      by_exhibit[target->exhibit].add(*target, derived, *outcome);
      if (const auto what = shortfall(derived, *outcome); !what.empty()) {
        fmt::print(stderr, "{} {} {}: {} to {}:{}\n", what, target->place.document->file,
                   spot_of(target->place), target->cell->text, *text, outcome->first);
      }
    }
    if (tally.trials() > 0) tally.print(kSlipNames[kind]);
  }
  for (const auto& [exhibit, tally] : by_exhibit) tally.print("1% in " + exhibit);
}

}  // namespace
}  // namespace ratecheck::benchmarks

int main(int argc, char** argv) try {
  if (argc < 5) {
    std::fputs(
        "Usage: seeded_errors SEED MOVES OTHER_SLIPS FILING...  Misses go to standard error.\n",
        stderr);
    return 2;
  }
  const ratecheck::benchmarks::Plan plan{argv[1], std::stoul(argv[2]), std::stoul(argv[3])};
  const auto packs = ratecheck::Packs::shipped();
  for (int index = 4; index < argc; ++index)
    ratecheck::benchmarks::measure(argv[index], packs, plan);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
