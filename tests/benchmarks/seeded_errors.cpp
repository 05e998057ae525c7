// How many wrong figures a review catches. Prints Markdown tables.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <random>
#include <span>
#include <vector>

#include "benchmarks/labels.h"
#include "benchmarks/slips.h"
#include "benchmarks/tally.h"

namespace ratecheck::benchmarks {
namespace {

struct Plan {
  std::string seed;
  std::size_t moves = 0;      // Trials of the 1% move, which is the hardest slip to see.
  std::size_t others = 0;     // Trials of each other slip.
  std::size_t sentences = 0;  // Trials of the 1% move in sentences alone.
};

// A figure's turn follows from its place alone, so a sample keeps its labels when the engine
// changes.
std::multimap<std::uint32_t, const Target*> drawn(const Subject& subject, const std::string& seed) {
  std::multimap<std::uint32_t, const Target*> order;
  for (const Target& target : subject.targets()) {
    const std::string key =
        fmt::format("{} {} {}", seed, target.place.document->file, spot_of(target));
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

struct TrialKind {
  std::string title;
  Slip slip = Slip::one_percent;
  std::size_t trials = 0;
  bool only_sentences = false;
  Tally pooled;  // Over the filings that have labels.
};

std::vector<TrialKind> kinds_of(const Plan& plan) {
  std::vector<TrialKind> kinds;
  kinds.reserve(kSlipNames.size() + 1);
  for (std::size_t i = 0; i < kSlipNames.size(); ++i)
    kinds.push_back(
        {std::string(kSlipNames[i]), static_cast<Slip>(i), i == 0 ? plan.moves : plan.others});
  kinds.push_back({"moved by 1%, in a sentence", Slip::one_percent, plan.sentences, true});
  return kinds;
}

void list_shortfall(const Target& target, std::optional<bool> derived, const std::string& text,
                    const Outcome& outcome) {
  const std::string_view what = shortfall(derived, outcome);
  if (what.empty()) return;
  fmt::print(stderr, "{} {} {}: {} to {}:{}{}\n", what, target.place.document->file,
             spot_of(target), target.cell.text, text, outcome.first,
             target.offset ? " In: " + target.place.row->text() : "");
}

void measure(const std::filesystem::path& path, const Packs& packs, const std::string& seed,
             std::vector<TrialKind>& kinds) {
  const Subject subject(path, packs);
  const Labels labels(path.filename());
  fmt::print("\n{}: {} numbers in tables and sentences, {} of them checked\n\n{}",
             path.filename().string(), subject.targets().size(),
             std::ranges::count(subject.targets(), true, &Target::checked), Tally::kHeading);
  std::map<std::string, Tally> by_exhibit;
  for (TrialKind& kind : kinds) {
    Tally tally;
    for (const auto& [turn, target] : drawn(subject, seed)) {
      if (tally.trials() == kind.trials) break;
      if (kind.only_sentences && !target->offset) continue;
      const auto text = slipped(kind.slip, target->cell, target->neighbour, turn % 2 == 0);
      const auto outcome = text ? subject.review_with(*target, *text) : std::nullopt;
      if (!text || !outcome) continue;
      const auto derived = labels.is_derived(*target);
      tally.add(*target, derived, *outcome);
      if (!labels.is_empty()) kind.pooled.add(*target, derived, *outcome);
      if (&kind == kinds.data()) by_exhibit[target->exhibit].add(*target, derived, *outcome);
      if (kind.slip == Slip::one_percent) list_shortfall(*target, derived, *text, *outcome);
    }
    if (tally.trials() > 0) tally.print(kind.title);
  }
  for (const auto& [exhibit, tally] : by_exhibit) tally.print("1% in " + exhibit);
}

void run(const Plan& plan, std::span<char*> filings) {
  const auto packs = Packs::shipped();
  std::vector<TrialKind> kinds = kinds_of(plan);
  for (const char* filing : filings) measure(filing, packs, plan.seed, kinds);
  fmt::print("\nThe labelled filings, pooled\n\n{}", Tally::kHeading);
  for (const TrialKind& kind : kinds) kind.pooled.print(kind.title);
}

}  // namespace
}  // namespace ratecheck::benchmarks

int main(int argc, char** argv) try {
  if (argc < 6) {
    std::fputs(
        "Usage: seeded_errors SEED MOVES OTHER_SLIPS SENTENCES FILING...  Misses go to standard "
        "error.\n",
        stderr);
    return 2;
  }
  ratecheck::benchmarks::run(
      {argv[1], std::stoul(argv[2]), std::stoul(argv[3]), std::stoul(argv[4])},
      {argv + 5, argv + argc});
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
