// The reviewer's own selections, in place of the filer's.

import { button, el, field, fill } from "./dom.js";
import { problemText } from "./notices.js";
import { server } from "./server.js";

const MOST_FILED_SHOWN = 4;

/** The form is drawn anew with each review, and keeps what was last chosen in it. */
let lastAssumed = { name: "", coverage: "" };

/**
 * @param {HTMLSelectElement} select
 * @param {Map<string, string>} labels By value.
 * @param {string} chosen
 */
function offer(select, labels, chosen) {
  fill(
    select,
    [...labels].map(([value, label]) => el("option", { value, selected: value === chosen }, label)),
  );
}

/**
 * @param {AssumptionChoice[]} choices
 * @param {(assumption: Assumption) => void} apply
 */
function assumptionForm(choices, apply) {
  const name = el("select");
  const coverage = el("select");
  const value = el("input", {
    type: "text",
    required: true,
    autocomplete: "off",
    size: 8,
    "aria-describedby": "as-filed",
  });
  const filed = el("p", { id: "as-filed", class: "quiet small" });
  const ofName = () => choices.filter((choice) => choice.name === name.value);
  const showFiled = () => {
    const texts = ofName().find((choice) => choice.coverage === coverage.value)?.filed ?? [];
    const more = texts.length > MOST_FILED_SHOWN ? " and others" : "";
    fill(
      filed,
      texts.length > 0 && `As filed: ${texts.slice(0, MOST_FILED_SHOWN).join(", ")}${more}`,
    );
  };
  /** @param {string} chosen */
  const showCoverages = (chosen) => {
    offer(
      coverage,
      new Map(ofName().map((one) => [one.coverage, one.coverage || "Every coverage"])),
      chosen,
    );
    showFiled();
  };
  offer(name, new Map(choices.map((choice) => [choice.name, choice.title])), lastAssumed.name);
  showCoverages(lastAssumed.coverage);
  name.addEventListener("change", () => showCoverages(coverage.value));
  coverage.addEventListener("change", showFiled);

  const form = el(
    "form",
    { class: "assume" },
    field("Selection", name),
    field("Coverage", coverage),
    field("Your value", value),
    el("button", { class: "primary" }, "Apply"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    lastAssumed = { name: name.value, coverage: coverage.value };
    apply({ ...lastAssumed, value: value.value });
  });
  return [form, filed];
}

/**
 * @param {Review} review
 * @param {ServedFiling} served
 */
export function assumptionsPanel({ assumed = [] }, served) {
  const body = el("div", {}, el("p", { class: "quiet" }, "Finding the selections"));
  const state = el("div", { role: "status" });
  /** @param {Assumption[]} assumptions */
  const review = async (assumptions) => {
    fill(state, el("p", { class: "quiet" }, "Recomputing"));
    try {
      await server.assume(served.status.id, assumptions);
      await served.refresh();
      document.getElementById("assumptions")?.focus({ preventScroll: true });
    } catch (failure) {
      fill(state, problemText(failure));
    }
  };
  /** @param {Assumption} one */
  const allBut = (one) =>
    assumed.filter(({ name, coverage }) => name !== one.name || coverage !== one.coverage);
  /** @param {AssumptionChoice[]} choices */
  const show = (choices) => {
    const items = assumed.map((one) => {
      const title = choices.find(({ name }) => name === one.name)?.title ?? one.name;
      const text = `${title} of ${one.value} for ${one.coverage || "every coverage"}`;
      return el(
        "li",
        {},
        text,
        button("Remove", () => review(allBut(one)), { "aria-label": `Remove: ${text}` }),
      );
    });
    fill(
      body,
      choices.length > 0
        ? assumptionForm(choices, (one) => review([...allBut(one), one]))
        : el(
            "p",
            { class: "quiet" },
            "No indication was traced to a selection that can be changed.",
          ),
      items.length > 0 && el("ul", { class: "assumed" }, items),
    );
  };
  served.choices.then(show, (failure) => fill(body, problemText(failure)));
  return el(
    "div",
    { class: "panel screen-only" },
    el("h2", { id: "assumptions", tabindex: -1 }, "Try your own selection"),
    body,
    state,
  );
}
