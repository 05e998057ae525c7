// How many wrong figures a review catches. Prints Markdown tables.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <random>

#include "benchmarks/slips.h"
#include "benchmarks/trial.h"

namespace ratecheck::benchmarks {
namespace {

std::string share(std::size_t part, std::size_t whole) {
  if (whole == 0) return "-";
  return fmt::format("{:.0f}%", 100.0 * static_cast<double>(part) / static_cast<double>(whole));
}

struct Tally {
  std::size_t trials = 0;
  std::size_t checked = 0;
  std::size_t caught = 0;
  std::size_t caught_checked = 0;
  std::size_t at_checked = 0;
  std::size_t named_first = 0;
  std::size_t findings = 0;

  void add(const Target& target, const Outcome& outcome) {
    ++trials;
    checked += target.checked;
    caught += outcome.caught;
    caught_checked += target.checked && outcome.caught;
    at_checked += target.checked && outcome.at_figure;
    named_first += outcome.named_first;
    findings += std::max<std::size_t>(outcome.findings, outcome.caught);
  }

  void print(std::string_view title) const {
    fmt::print("| {} | {} | {} | {} | {} | {} | {} | {:.2f} |\n", title, trials,
               share(checked, trials), share(caught_checked, checked), share(at_checked, checked),
               share(caught, trials), share(named_first, caught),
               static_cast<double>(findings) / static_cast<double>(std::max(caught, 1UL)));
  }
};

void measure(const std::filesystem::path& path, const Packs& packs, std::size_t trials) {
  const Subject subject(path, packs);
  std::vector<Target> targets = subject.targets();
  fmt::print(
      "\n{}: {} numbers in tables, {} of them checked\n\n"
      "| Slip or exhibit | Trials | Checked | Caught, of checked | At the figure, of checked "
      "| Caught, of all | Named first | Findings each |\n|---|---|---|---|---|---|---|---|\n",
      path.filename().string(), targets.size(),
      std::ranges::count(targets, true, &Target::checked));
  std::mt19937 random(1);
  std::map<std::string, Tally> by_exhibit;
  for (std::size_t kind = 0; kind < kSlipNames.size(); ++kind) {
    const auto slip = static_cast<Slip>(kind);
    // The small move is the hardest to see, so it gets most of the trials.
    const std::size_t wanted = slip == Slip::one_percent ? trials : trials / 8;
    std::ranges::shuffle(targets, random);
    Tally tally;
    for (const Target& target : targets) {
      if (tally.trials == wanted) break;
      const auto text = slipped(slip, *target.cell, target.neighbour, random() % 2 == 0);
      const auto outcome = text ? subject.review_with(target, *text) : std::nullopt;
      if (!outcome) continue;
      tally.add(target, *outcome);
      if (slip != Slip::one_percent) continue;
      by_exhibit[target.exhibit].add(target, *outcome);
      if (target.checked && (!outcome->at_figure || outcome->findings > 1)) {
        fmt::print(stderr, "{} {} row {}: {} to {}:{}\n", outcome->at_figure ? "many" : "miss",
                   locate(target.place, "").where(), target.place.row->number, target.cell->text,
                   *text, outcome->first);
      }
    }
    tally.print(kSlipNames[kind]);
  }
  for (const auto& [exhibit, tally] : by_exhibit) tally.print("1% in " + exhibit);
}

}  // namespace
}  // namespace ratecheck::benchmarks

int main(int argc, char** argv) try {
  if (argc < 3) {
    std::fputs("Usage: seeded_errors TRIALS FILING...  The misses go to standard error.\n", stderr);
    return 2;
  }
  const auto packs = ratecheck::Packs::shipped();
  for (int index = 2; index < argc; ++index)
    ratecheck::benchmarks::measure(argv[index], packs, std::stoul(argv[1]));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
