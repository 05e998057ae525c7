#include "recognise/passage/exhibit_log.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

namespace ratecheck {

void ExhibitReading::add_gap(const Place& where, std::string what) {
  if (std::ranges::count(gaps, what, &Gap::what) == 0)
    gaps.push_back({locate(where, ""), exhibit->heading->exhibit, std::move(what)});
}

void ExhibitReading::put_in_doubt(const Place& where, const std::string& cause) {
  if (!std::exchange(in_doubt, true))
    add_gap(where, cause + ", so the exhibit's figures are in doubt");
}

ExhibitReading& ExhibitLog::open(const Passage& exhibit, const Place& place, std::string title) {
  return readings_.emplace_back(ExhibitReading{&exhibit, place, std::move(title)});
}

void ExhibitLog::add(ExhibitReading& reading, Figure&& figure, bool in_sentence) {
  if (figure.cell.kind == CellKind::number && !figure.is_blank()) ++reading.figures;
  reading.fields.insert(figure.field);
  entries_.push_back({&reading, std::move(figure), in_sentence});
}

void ExhibitLog::close(ExhibitReading& reading) {
  if (reading.figures == 0) return;
  with_figures_.push_back(&reading);
  add(reading,
      {.field = reading.exhibit->heading, .place = reading.place, .cell = {.text = reading.title}},
      false);
}

// A table that is printed twice agrees with itself but for a slip, which a rule then reports. One
// that mostly differs is another table, whose title or heading was not understood.
void ExhibitLog::doubt_tables_with_the_same_keys() {
  struct Overlap {
    std::size_t same = 0;
    std::size_t different = 0;
    const Entry* earlier = nullptr;  // With `later`, the first two that differ.
    const Entry* later = nullptr;
  };
  std::map<std::pair<const Field*, Keys>, const Entry*> firsts;
  std::map<std::pair<Place, Place>, Overlap> overlaps;  // By the two exhibits' places.
  for (const Entry& entry : entries_) {
    const Figure& figure = entry.figure;
    if (entry.in_sentence || figure.cell.kind != CellKind::number) continue;
    const Entry* first = firsts.try_emplace({figure.field, figure.keys}, &entry).first->second;
    if (first->figure.place.row == figure.place.row) continue;
    Overlap& overlap = overlaps[{first->reading->place, entry.reading->place}];
    if (first->figure.cell.number.value == figure.cell.number.value) {
      ++overlap.same;
    } else if (overlap.different++ == 0) {
      overlap.earlier = first;
      overlap.later = &entry;
    }
  }
  for (const auto& [places, overlap] : overlaps) {
    if (overlap.different <= overlap.same) continue;
    for (const Entry* entry : {overlap.later, overlap.earlier}) {
      entry->reading->put_in_doubt(entry->figure.place,
                                   fmt::format("two tables give the {}, as if a heading were lost",
                                               entry->figure.describe()));
    }
  }
}

// A name that the template does not know is a class of the filing's own if other exhibits use it
// too. If none does, it may as well be a known heading in other words.
void ExhibitLog::doubt_lone_names() {
  std::map<std::pair<const Dimension*, Key>, std::vector<Entry*>> uses;
  for (Entry& entry : entries_) {
    const Figure& figure = entry.figure;
    for (std::size_t i = 0; i < figure.keys.size(); ++i) {
      const std::pair name(figure.field->dimensions[i], figure.keys[i]);
      if (unknown_names_.contains(name)) uses[name].push_back(&entry);
    }
  }
  for (const auto& [name, entries] : uses) {
    ExhibitReading& first = *entries[0]->reading;
    if (std::ranges::all_of(entries, [&](const Entry* entry) {
          return entry->reading->exhibit == first.exhibit;
        })) {
      first.add_gap(entries[0]->figure.place,
                    fmt::format("no other exhibit has figures for \"{}\"", name.second.text));
      for (Entry* entry : entries) entry->figure.cell.doubtful = true;
    }
  }
}

void ExhibitLog::list_missing_fields() {
  for (ExhibitReading& reading : readings_) {
    for (const Field* field : reading.exhibit->required) {
      if (reading.figures > 0 && !reading.fields.contains(field))
        reading.add_gap(reading.place, fmt::format("its {} was not found", field->title));
    }
  }
}

void ExhibitLog::list_missing_exhibits(std::span<const Passage> passages,
                                       std::vector<Gap>& gaps) const {
  for (const Passage& passage : passages) {
    const auto companion = std::ranges::find_if(with_figures_, [&](const ExhibitReading* reading) {
      return std::ranges::count(passage.expected_with, reading->exhibit->id) > 0;
    });
    if (companion != with_figures_.end() &&
        std::ranges::count(with_figures_, &passage, &ExhibitReading::exhibit) == 0) {
      gaps.push_back(
          {locate((*companion)->place, ""), passage.heading->exhibit,
           fmt::format("it was not found, unlike {}", (*companion)->exhibit->heading->exhibit)});
    }
    list_missing_exhibits(passage.inner, gaps);
  }
}

void ExhibitLog::report(Recognition& result) {
  const bool guarded = layout_.passages->guarded;
  if (guarded) {
    doubt_tables_with_the_same_keys();
    doubt_lone_names();
    list_missing_fields();
    for (ExhibitReading& reading : readings_)
      std::ranges::move(reading.gaps, std::back_inserter(result.gaps));
    list_missing_exhibits(layout_.passages->exhibits, result.gaps);
  }
  for (Entry& entry : entries_) {
    if (guarded && entry.reading->in_doubt) entry.figure.cell.doubtful = true;
    result.figures.add(std::move(entry.figure));
  }
  for (const ExhibitReading* reading : with_figures_)
    result.exhibits.push_back({&layout_, reading->place, "", reading->title, reading->figures});
}

}  // namespace ratecheck
