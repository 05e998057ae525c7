// Counts the outcomes of trials, and prints them as a row of a Markdown table.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "benchmarks/trial.h"

namespace ratecheck::benchmarks {

class Tally {
 public:
  static constexpr std::string_view kHeading =
      "| Slip or exhibit | Trials | Checked | Caught at the figure, of checked | Of derived "
      "| Findings each, derived | Caught, of all | Named first, of caught | Findings each, all |\n"
      "|---|---|---|---|---|---|---|---|---|\n";

  std::size_t trials() const { return all_.trials; }

  void add(const Target& target, std::optional<bool> derived, const Outcome& outcome) {
    all_.add(outcome);
    if (target.checked) checked_.add(outcome);
    if (derived.value_or(false)) derived_.add(outcome);
    labelled_ = labelled_ && derived.has_value();
  }

  // One unlabelled figure leaves the derived ones unknown.
  void print(std::string_view title) const {
    fmt::print("| {} | {} | {} | {} | {} | {} | {} | {} | {} |\n", title, all_.trials,
               share(checked_.trials, all_.trials), share(checked_.at_figure, checked_.trials),
               labelled_ ? share(derived_.at_figure, derived_.trials) : "unlabelled",
               labelled_ ? derived_.findings_each() : "-", share(all_.caught, all_.trials),
               share(all_.named_first, all_.caught), all_.findings_each());
  }

 private:
  struct Counts {
    std::size_t trials = 0;
    std::size_t caught = 0;
    std::size_t at_figure = 0;
    std::size_t named_first = 0;
    std::size_t findings = 0;

    void add(const Outcome& outcome) {
      ++trials;
      caught += outcome.caught;
      at_figure += outcome.at_figure;
      named_first += outcome.named_first;
      findings += std::max<std::size_t>(outcome.findings, outcome.caught);
    }

    std::string findings_each() const {
      return caught == 0 ? "-" : fmt::format("{:.2f}", ratio(findings, caught));
    }
  };

  static double ratio(std::size_t part, std::size_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
  }

  static std::string share(std::size_t part, std::size_t whole) {
    return whole == 0 ? "-" : fmt::format("{:.0f}% ({}/{})", 100 * ratio(part, whole), part, whole);
  }

  Counts all_;
  Counts checked_;
  Counts derived_;
  bool labelled_ = true;
};

}  // namespace ratecheck::benchmarks
