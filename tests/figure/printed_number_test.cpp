#include "figure/printed_number.h"

#include <gtest/gtest.h>

#include <cmath>

namespace ratecheck {
namespace {

TEST(PrintedNumber, ReadsValueAndPrecision) {
  const struct {
    const char* text;
    double value;
    int decimals;
  } cases[] = {
      {"0", 0, 0},           {"1,234", 1234, 0},   {"1.065", 1.065, 3},
      {".017", 0.017, 3},    {"1.000", 1, 3},      {"20182", 20182, 0},
      {"(1,234)", -1234, 0}, {"1,234-", -1234, 0}, {"−22.0%", -0.22, 3},
      {"–3.5", -3.5, 1},     {"$ 7,140", 7140, 0}, {"$10,489.56", 10489.56, 2},
      {"-$5", -5, 0},        {"$-5", -5, 0},       {"($5)", -5, 0},
      {"$ (5)", -5, 0},      {"+5%", 0.05, 2},     {"(5.0%)", -0.05, 3},
      {"(5.0)%", -0.05, 3},  {"4.8 %", 0.048, 3},  {"(3)", -3, 0},
      {" 12 ", 12, 0},       {"$\u00A012", 12, 0}, {"1.25E+05", 125000, -3},
  };
  for (const auto& [text, value, decimals] : cases) {
    const auto number = parse_number(text);
    ASSERT_TRUE(number) << text;
    EXPECT_EQ(number->value, value) << text;
    EXPECT_EQ(number->style.decimals, decimals) << text;
  }
  EXPECT_FALSE(std::signbit(parse_number("-0.0%")->value));
}

TEST(PrintedNumber, RefusesWhatIsNotOneNumber) {
  for (const char* text : {"",        "-",     "–",     "$",      "%",        ".",     "3.",
                           "18-2773", "12-24", "1,23",  "1,2345", "1234,567", "0,123", ",123",
                           "1,234,",  "1.2.3", "1 234", "(5",     "5)",       "--5",   "-5-",
                           "(-5)",    "- 5",   "$5%",   "12E3",   "8 pt",     "nan",   "1.05²"}) {
    EXPECT_FALSE(parse_number(text)) << text;
  }
  EXPECT_FALSE(parse_number(std::string(400, '9')));
}

TEST(PrintedNumber, CoversHalfAUnitEachWay) {
  EXPECT_DOUBLE_EQ(parse_number("1.065")->interval().low, 1.0645);
  EXPECT_DOUBLE_EQ(parse_number("1.065")->interval().high, 1.0655);
  EXPECT_DOUBLE_EQ(parse_number("5.0%")->radius(), 0.0005);
}

TEST(PrintedNumber, PrintsAsItWasRead) {
  for (const char* text : {"1,234,567", "-22.0%", "$10,489.56", "-$5", "0.968", "20182", "999"}) {
    const PrintedNumber number = *parse_number(text);
    EXPECT_EQ(format_number(number.value, number.style), text);
  }
  EXPECT_EQ(format_number(999.996, {.decimals = 2, .grouped = true}), "1,000.00");
  EXPECT_EQ(format_number(-0.0004, {.decimals = 3, .percent = true}), "0.0%");
  EXPECT_EQ(format_number(-0.0, {.decimals = 1}), "0.0");
}

TEST(PrintedNumber, RoundsHalvesAwayFromZero) {
  EXPECT_EQ(round_to(80.5, 0), 81);
  EXPECT_EQ(round_to(-80.5, 0), -81);
  EXPECT_EQ(round_to(1.005, 2), 1.01);
  EXPECT_EQ(round_to(1.00499999, 2), 1.0);
  EXPECT_EQ(round_to(12500, -3), 13000);
}

TEST(PrintedNumber, IsTheSameAsACoarserCopy) {
  const auto same = [](const char* a, const char* b) {
    return same_when_printed(*parse_number(a), *parse_number(b));
  };
  EXPECT_TRUE(same("0.6463", "0.65"));
  EXPECT_TRUE(same("5.0%", "0.05"));
  EXPECT_TRUE(same("2.35%", "2.4%"));
  EXPECT_TRUE(same("2.35%", "2.3%"));  // Both print 2.348%.
  EXPECT_FALSE(same("0.6443", "0.65"));
  EXPECT_FALSE(same("1.064", "1.065"));
}

}  // namespace
}  // namespace ratecheck
