// Triangles and their tables of factors, as the headings of a grid show them.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "actuarial/development.h"
#include "derive/inference.h"

namespace ratecheck {

inline constexpr std::size_t kMostTrianglesBack = 8;

struct Triangle {
  const Grid* grid = nullptr;
  FiguresByAge by_age;
};

struct LinkColumn {
  std::size_t index = 0;
  int from = 0;
  int to = 0;
};

struct FactorTable {
  const Grid* grid = nullptr;
  std::vector<LinkColumn> columns;
  std::vector<std::size_t> average_rows;
  std::optional<Triangle> source;
  FiguresByAge links;  // They may stand in a table before.
};

template <typename Key, typename Found>
const Found* entry(const std::map<Key, Found>& map, const Key& key) {
  const auto found = map.find(key);
  return found == map.end() ? nullptr : &found->second;
}

// Whether a grid is a triangle or its factors.
bool is_by_age(const Grid& grid);

std::optional<Triangle> triangle_in(const Grid& grid);
std::vector<LinkColumn> link_columns(const Grid& grid);
std::optional<Link> link_of(const Triangle& triangle, const LinkColumn& column, Date period,
                            const Inference& inference);

void check_link_averages(const FactorTable& table, Inference& inference);
// Such as case reserves from incurred and paid, or severities from losses and counts.
void derive_from_others(const Triangle& triangle, std::span<const Triangle> earlier,
                        Inference& inference);

}  // namespace ratecheck
