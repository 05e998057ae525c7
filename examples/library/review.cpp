#include <ratecheck/ratecheck.h>

#include <iostream>

int main(int argc, char** argv) {
  const ratecheck::Report report(ratecheck::Request{{argv + 1, argv + argc}});
  report.write_workbook("findings.xlsx");
  std::cout << report.render(ratecheck::Format::text);
  return report.fails() ? 1 : 0;
}
