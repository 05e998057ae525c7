#include "figure/date.h"

#include <gtest/gtest.h>

namespace ratecheck {
namespace {

std::string iso(const std::optional<Date>& date) { return date ? date->iso() : "none"; }

TEST(Date, CountsDaysAsSpreadsheetsDo) {
  EXPECT_EQ((Date{2021, 1, 1}.serial()), 44197);
  EXPECT_EQ(Date::from_serial(61).iso(), "1900-03-01");
  EXPECT_EQ((Date{2020, 2, 28}.plus_days(2).american()), "3/1/2020");
}

TEST(Date, KeepsToTheEndOfTheMonth) {
  EXPECT_EQ((Date{2018, 6, 30}.plus_months(6).iso()), "2018-12-31");
  EXPECT_EQ((Date{2019, 1, 30}.plus_months(1).iso()), "2019-02-28");
  EXPECT_EQ((Date{2019, 2, 28}.plus_months(12).iso()), "2020-02-29");
  EXPECT_EQ((Date{2019, 1, 15}.plus_months(-13).iso()), "2017-12-15");
}

TEST(Date, GivesEachMonthATwelfthOfTheYear) {
  EXPECT_DOUBLE_EQ((Date{2018, 7, 1}.in_years()), 2018.5);
  EXPECT_DOUBLE_EQ((Date{2018, 2, 15}.in_years()), 2018.125);
}

TEST(Date, ReadsTheUsualSpellings) {
  for (const char* text :
       {"5/1/2019", "05/01/19", "2019-05-01", "2019/5/1", "05-01-19", "5-1-2019", "May 1, 2019",
        "MAY 1st 2019", "1 May 2019", "1-May-19", "2019-05-01 00:00:00"}) {
    EXPECT_EQ(iso(parse_date(text)), "2019-05-01") << text;
  }
  EXPECT_EQ(iso(parse_date("Sept. 30, 1998")), "1998-09-30");
  EXPECT_EQ(iso(parse_date("9/30/98")), "1998-09-30");
  for (const char* text : {"", "2/29/2019", "13/1/2019", "18-2773", "12-24", "1-2-10", "May 2019",
                           "25/50/25", "5/1/201", "5/1/2019 and on", "20182"}) {
    EXPECT_EQ(iso(parse_date(text)), "none") << text;
  }
}

TEST(Date, ReadsTheEndOfAPeriod) {
  for (const char* text : {"20182", "2018 Q2", "2018Q2", "2018-Q2", "Q2 2018", "2Q18", "2Q2018",
                           "2nd Quarter 2018", "2018-2", "Jun-18", "6/30/2018"}) {
    EXPECT_EQ(iso(parse_period_end(text)), "2018-06-30") << text;
  }
  EXPECT_EQ(iso(parse_period_end("2018")), "2018-12-31");
  for (const char* text : {"", "20185", "12", "2,018", "2018.2", "-2018", "12-24", "Q5 2018"}) {
    EXPECT_EQ(iso(parse_period_end(text)), "none") << text;
  }
  EXPECT_EQ(format_period_end({2018, 6, 30}), "2018 Q2");
  EXPECT_EQ(format_period_end({2018, 8, 31}), "8/31/2018");
}

}  // namespace
}  // namespace ratecheck
