// Wording that the page makes for itself. Figures of a review come already worded.

/** @param {string} text */
export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {number} value
 * @param {number} decimals
 */
export function grouped(value, decimals = 0) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString("en-US", digits);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {unknown} failure */
export function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}

/**
 * What a filing calls its result.
 * @param {Review} review
 */
export function resultName(review) {
  return review.ranges.length > 0 ? "maximum" : "indication";
}

/**
 * "Page 3", with its file's name if the filing has several.
 * @param {Review} review
 * @param {number} index
 */
export function pageName(review, index) {
  const { file, name } = review.pages[index];
  return review.report.files.length > 1 ? `${file}: ${name}` : name;
}
