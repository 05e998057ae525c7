// Rows and columns as libxlsxwriter counts them.
#pragma once

#include <xlsxwriter.h>

namespace ratecheck {

inline lxw_row_t row_of(int row) { return static_cast<lxw_row_t>(row); }
inline lxw_col_t column_of(int column) { return static_cast<lxw_col_t>(column); }

}  // namespace ratecheck
