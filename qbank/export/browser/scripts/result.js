// A self-check test's result, and the verdict beside each answer.

const VERDICT_STATUS = { correct: "right", wrong: "wrong", blank: "blank", "no bubble": "blank" };
const VERDICT_WORDS = {
  correct: "Right",
  partial: "Partly right",
  wrong: "Wrong",
  blank: "Not answered",
  "no bubble": "No option chosen",
  dropped: "Dropped",
  unreadable: "Not a number that this page can read, so it is not marked",
  written: "Compare your answer with the marking points",
};

const shownMarks = (marks) => twoDecimals(marks).replace(/\.?0+$/, "").replace("-", "−");

function markAttempt(attempt) {
  const answers = Object.fromEntries(allFields.map((f) => [f.label, answerTo(attempt, f)]));
  return { answers, ...markPaper(test.check, answers) };
}

function drawResult(attempt) {
  const { marks, total, disqualified } = markAttempt(attempt);
  const scored = test.check.items.filter((item) => item.scored).length;
  const notes = [];
  if (disqualified) notes.push("So many questions with no option chosen would disqualify you.");
  if (scored < test.check.items.length) {
    notes.push("Long and written questions are not in the marks. Check them against the solutions.");
  }
  const maximum = shownMarks(fraction(test.check.maximum));
  byId("score").textContent = scored ? `${shownMarks(total)} out of ${maximum}` : "";
  byId("score-note").textContent = notes.join(" ");
  byId("result").hidden = !scored;
  const rows = test.sections.flatMap(({ name, screens }) => {
    const fields = screens.flatMap((index) => test.screens[index].fields);
    const own = fields.map((field) => marks[field.label]).filter((mark) => mark.scored);
    const count = (...outcomes) => own.filter((mark) => outcomes.includes(mark.outcome)).length;
    const right = count("correct") + (count("partial") ? ` (+${count("partial")} partly)` : "");
    const earned = sum(own.filter((mark) => mark.counted).map((mark) => mark.marks));
    const row = [name, right, count("wrong"), count("blank", "no bubble"), shownMarks(earned)];
    return own.length ? [row] : [];
  });
  fillTable(byId("result").tBodies[0], rows);
}

function verdictWords(mark) {
  const words = VERDICT_WORDS[mark.outcome];
  if (["dropped", "written", "unreadable"].includes(mark.outcome)) return `${words}.`;
  if (!mark.scored) return `${mark.outcome === "wrong" ? "Not the key's answer" : words}.`;
  if (!mark.counted) return `${words}. Not counted, under the choice of questions.`;
  return `${words}. Marks: ${mark.marks.top > 0n ? "+" : ""}${shownMarks(mark.marks)}`;
}

/** Returns the palette's status for each screen. */
function drawVerdicts(attempt) {
  const { answers, marks } = markAttempt(attempt);
  for (const part of all(".part")) {
    const item = test.check.items.find(({ label }) => label === part.dataset.label);
    const [mark, answer] = [marks[item.label], answers[item.label]];
    const verdict = part.querySelector(".verdict");
    verdict.textContent = verdictWords(mark);
    verdict.dataset.status = VERDICT_STATUS[mark.outcome] ?? "other";
    const accepted = item.key.accepted ?? [];
    const keyed = item.type === "MSQ" ? (nearestAnswer(accepted, answer) ?? "") : accepted.join("");
    for (const input of all(".options input", part)) {
      const chosen = !item.key.toAll && input.value !== item.fifth && answer.includes(input.value);
      input.parentElement.classList.toggle("keyed", keyed.includes(input.value));
      input.parentElement.classList.toggle("chosen", chosen);
    }
    const made = mark.outcome === "wrong" ? slipsMade(item, answer) : [];
    all(".slips li", part).forEach((slip, at) => slip.classList.toggle("yours", Boolean(made[at])));
  }
  return test.screens.map(({ fields }) => {
    const statuses = new Set(fields.map((f) => VERDICT_STATUS[marks[f.label].outcome] ?? "other"));
    return statuses.size === 1 ? [...statuses][0] : "other";
  });
}
