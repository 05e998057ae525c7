// The concepts that the code asks about. templates/common/vocabulary/ has the words for each.
#pragma once

#include <string_view>

namespace ratecheck {

struct Concept {
  std::string_view id;
};

namespace concepts {

// The parts of a table.
inline constexpr Concept kTotal{"total"};
inline constexpr Concept kAverage{"average"};
inline constexpr Concept kMemo{"memo"};
inline constexpr Concept kDeduction{"deduction"};
inline constexpr Concept kEachAdditional{"each-additional"};
inline constexpr Concept kExcluding{"excluding"};
inline constexpr Concept kBase{"base"};
inline constexpr Concept kBareValue{"bare-value"};
inline constexpr Concept kRowKey{"row-key"};
inline constexpr Concept kCodes{"codes"};
inline constexpr Concept kDeductible{"deductible"};
inline constexpr Concept kLimit{"limit"};
inline constexpr Concept kIncreasedLimits{"increased-limits"};

inline constexpr Concept kClassKey{"class-key"};
inline constexpr Concept kContinued{"continued"};

// Where figures come from, and who chose them.
inline constexpr Concept kSelected{"selected"};
inline constexpr Concept kBareSelection{"bare-selection"};
inline constexpr Concept kChosen{"chosen"};
inline constexpr Concept kAdjusted{"adjusted"};
inline constexpr Concept kCurrent{"current"};
inline constexpr Concept kPrior{"prior"};
inline constexpr Concept kIndustry{"industry"};
inline constexpr Concept kCountrywide{"countrywide"};

// Development.
inline constexpr Concept kAveraging{"averaging"};
inline constexpr Concept kWeighted{"weighted"};
inline constexpr Concept kGeometric{"geometric"};
inline constexpr Concept kWithoutHigh{"without-high"};
inline constexpr Concept kWithoutLow{"without-low"};
inline constexpr Concept kCumulativeFactor{"cumulative-factor"};
inline constexpr Concept kDevelopmentFactor{"development-factor"};
inline constexpr Concept kTail{"tail"};
inline constexpr Concept kDeveloped{"developed"};
inline constexpr Concept kOpenClaims{"open-claims"};
inline constexpr Concept kLargeLosses{"large-losses"};
inline constexpr Concept kClaimCount{"claim-count"};
inline constexpr Concept kObservedCount{"observed-count"};
inline constexpr Concept kEstimate{"estimate"};

// Trend.
inline constexpr Concept kTrend{"trend"};
inline constexpr Concept kTrendFactor{"trend-factor"};
inline constexpr Concept kTrendPeriod{"trend-period"};
inline constexpr Concept kTrendDate{"trend-date"};
inline constexpr Concept kDuration{"duration"};
inline constexpr Concept kSelectedTrend{"selected-trend"};
inline constexpr Concept kFit{"fit"};
inline constexpr Concept kFittedValues{"fitted-values"};
inline constexpr Concept kPoints{"points"};
inline constexpr Concept kRSquared{"r-squared"};
inline constexpr Concept kNoFit{"no-fit"};
inline constexpr Concept kFrequency{"frequency"};
inline constexpr Concept kSeverity{"severity"};
inline constexpr Concept kPurePremium{"pure-premium"};

// Premium, losses and the indication.
inline constexpr Concept kPermissible{"permissible-ratio"};
inline constexpr Concept kPremium{"premium"};
inline constexpr Concept kExposure{"exposure"};
inline constexpr Concept kLosses{"losses"};
inline constexpr Concept kEffectiveDate{"effective-date"};
inline constexpr Concept kRateChange{"rate-change"};
inline constexpr Concept kOnLevelFactor{"on-level-factor"};
inline constexpr Concept kRateLevelIndex{"rate-level-index"};
inline constexpr Concept kAverageRateLevel{"average-rate-level"};
inline constexpr Concept kParallelogram{"parallelogram"};
inline constexpr Concept kOnLevelWords{"on-level-words"};
inline constexpr Concept kLaeLoad{"lae-load"};
inline constexpr Concept kCatastropheLoad{"catastrophe-load"};
inline constexpr Concept kMoney{"money"};
inline constexpr Concept kPaid{"paid"};
inline constexpr Concept kIncurred{"incurred"};
inline constexpr Concept kNeverNegative{"never-negative"};
inline constexpr Concept kLargestChange{"largest-change"};
inline constexpr Concept kSmallestChange{"smallest-change"};
inline constexpr Concept kWholeLae{"whole-lae"};
inline constexpr Concept kSaysRatio{"says-ratio"};
inline constexpr Concept kLossRatio{"loss-ratio"};
inline constexpr Concept kLossTrendFactor{"loss-trend-factor"};
inline constexpr Concept kPremiumTrendFactor{"premium-trend-factor"};
inline constexpr Concept kAgeWords{"age-words"};
inline constexpr Concept kCredit{"credit"};
inline constexpr Concept kRateTable{"rate-table"};
inline constexpr Concept kCombined{"combined-factor"};
inline constexpr Concept kSaysLae{"says-lae"};
inline constexpr Concept kSaysTrended{"says-trended"};
inline constexpr Concept kSaysDeveloped{"says-developed"};
inline constexpr Concept kProbability{"probability"};
inline constexpr Concept kTolerance{"tolerance"};
inline constexpr Concept kQuantile{"quantile"};
inline constexpr Concept kCredibilityStandard{"credibility-standard"};
inline constexpr Concept kCredibility{"credibility"};
inline constexpr Concept kCredibilityWeighted{"credibility-weighted"};
inline constexpr Concept kIndicated{"indicated"};
inline constexpr Concept kIndication{"indication"};
inline constexpr Concept kIndicatedRate{"indicated-rate"};
inline constexpr Concept kComplement{"complement"};
inline constexpr Concept kProposal{"proposal"};
inline constexpr Concept kExperience{"experience"};
inline constexpr Concept kVolume{"volume"};
inline constexpr Concept kLossTrend{"loss-trend"};
inline constexpr Concept kPremiumTrend{"premium-trend"};

// How a figure is printed, and where it stands.
inline constexpr Concept kPercentage{"percentage"};
inline constexpr Concept kPlainNumber{"plain-number"};
inline constexpr Concept kLikeARatio{"like-a-ratio"};
inline constexpr Concept kLikeAFactor{"like-a-factor"};
inline constexpr Concept kLikeAnAmount{"like-an-amount"};
inline constexpr Concept kPrintedDate{"printed-date"};
inline constexpr Concept kLinkColumn{"link-column"};
inline constexpr Concept kTailColumn{"tail-column"};

// What arithmetic a figure allows.
inline constexpr Concept kQuantity{"quantity"};
inline constexpr Concept kRate{"rate"};
inline constexpr Concept kChange{"change"};
inline constexpr Concept kResult{"result"};
inline constexpr Concept kShare{"share"};
inline constexpr Concept kYearWeight{"year-weight"};
inline constexpr Concept kWeighting{"weighting"};
inline constexpr Concept kPolicyCount{"policy-count"};
inline constexpr Concept kDerived{"derived"};
inline constexpr Concept kWorkedOut{"worked-out"};
inline constexpr Concept kTakenAsGiven{"taken-as-given"};

// The filing.
inline constexpr Concept kCompany{"company"};
inline constexpr Concept kManual{"manual"};
inline constexpr Concept kRatingSteps{"rating-steps"};

}  // namespace concepts
}  // namespace ratecheck
