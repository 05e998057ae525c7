// The concepts of manuals and books. templates/common/vocabulary/manual.xml has their words.
#pragma once

#include "vocabulary/concepts.h"

namespace ratecheck::concepts {

inline constexpr Concept kAboutAManual{"about-a-manual"};
inline constexpr Concept kEditionInForce{"edition-in-force"};
inline constexpr Concept kEditionProposed{"edition-proposed"};
inline constexpr Concept kPremiumSteps{"premium-steps"};
inline constexpr Concept kModificationPlan{"modification-plan"};

inline constexpr Concept kRatingValue{"rating-value"};
inline constexpr Concept kIdleWord{"idle-word"};
inline constexpr Concept kBaseRate{"base-rate"};
inline constexpr Concept kFee{"fee"};
inline constexpr Concept kMinimumPremium{"minimum-premium"};
inline constexpr Concept kDiscount{"discount"};
inline constexpr Concept kSurcharge{"surcharge"};
inline constexpr Concept kRatingFactor{"rating-factor"};
inline constexpr Concept kAmountInsured{"amount-insured"};
inline constexpr Concept kLowerBound{"lower-bound"};
inline constexpr Concept kUpperBound{"upper-bound"};
inline constexpr Concept kCoverageKey{"coverage-key"};
inline constexpr Concept kDescription{"description"};
inline constexpr Concept kOffBalance{"off-balance"};
inline constexpr Concept kProposed{"proposed"};
inline constexpr Concept kOverallImpact{"overall-impact"};
inline constexpr Concept kOnLevelPremium{"on-level-premium"};

inline constexpr Concept kRiskId{"risk-id"};
inline constexpr Concept kBookYear{"book-year"};
inline constexpr Concept kBookExposure{"book-exposure"};

}  // namespace ratecheck::concepts
