// The rules of graders/marking and graders/scoring, for the answers that this page can hold.
// The tests' marking_cases.yaml keeps the two alike. All arithmetic is in exact fractions.

function ratio(top, bottom) {
  let [divisor, rest] = [top < 0n ? -top : top, bottom];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return { top: top / divisor, bottom: bottom / divisor };
}

/** From "2", "-1/3", "12.50" or ".5". */
function fraction(text) {
  const [top, bottom = "1"] = text.split("/");
  const [whole, decimals = ""] = top.split(".");
  return ratio(BigInt(whole + decimals), BigInt(bottom + "0".repeat(decimals.length)));
}

const ZERO = fraction("0");
const negated = (a) => ({ top: -a.top, bottom: a.bottom });
const plus = (a, b) => ratio(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
const times = (a, b) => ratio(a.top * b.top, a.bottom * b.bottom);
const above = (a, b) => a.top * b.bottom > b.top * a.bottom;
const sum = (fractions) => fractions.reduce(plus, ZERO);

/** The value of "12.5", "1/2", "2.5e-3" or "0,5". Null for anything else, and for "1,250". */
function typedNumber(text) {
  const decimal = String.raw`(?:\d+\.?\d*|\.\d+)`;
  const form = new RegExp(String.raw`^([-+]?${decimal})(?:e([-+]?\d{1,2})| */ *(${decimal}))?$`, "i");
  const found = form.exec(/[1-9]\d*,\d{3}$/.test(text) ? text : text.replace(",", "."));
  if (!found) return null;
  const [value, power, divisor] = [fraction(found[1]), Number(found[2] ?? 0), fraction(found[3] ?? "1")];
  const scale = fraction(`${power < 0 ? "1/" : ""}1${"0".repeat(Math.abs(power))}`);
  return divisor.top ? times(times(value, scale), ratio(divisor.bottom, divisor.top)) : null;
}

function modulo(a, period) {
  const turn = period.top * a.bottom;
  return ratio((((a.top * period.bottom) % turn) + turn) % turn, a.bottom * period.bottom);
}

/** A half goes away from zero, and there is no -0.00. */
function twoDecimals({ top, bottom }) {
  const hundredths = ((top < 0n ? -top : top) * 200n + bottom) / (2n * bottom);
  const digits = `${hundredths}`.padStart(3, "0");
  return `${top < 0n && hundredths ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const lettersOf = (answer) => answer.split(";").sort().join("");

function keyHolds(key, answer) {
  if (key.accepted) return key.accepted.includes(lettersOf(answer));
  return key.ranges.some((ends) => {
    const [low, high] = ends.map(fraction);
    let value = typedNumber(answer);
    if (key.period) value = plus(low, modulo(plus(value, negated(low)), fraction(key.period)));
    return !above(low, value) && !above(value, high);
  });
}

/** The shortest of an MSQ's right answers that holds every option ticked. */
function enclosingAnswer(accepted, answer) {
  const ticked = [...lettersOf(answer)];
  const whole = accepted.filter((letters) => ticked.every((letter) => letters.includes(letter)));
  return whole.sort((a, b) => a.length - b.length)[0];
}

const nearestAnswer = (accepted, answer) => enclosingAnswer(accepted, answer) ?? accepted[0];

/** For each of the item's slips, whether it leads to this wrong answer. */
function slipsMade(item, answer) {
  const first = item.slips.findIndex((slip) => keyHolds(slip, answer));
  if (first >= 0 || item.type !== "MSQ") return item.slips.map((_, index) => index === first);
  const untrue = answer.split(";").filter((letter) => !item.key.accepted.join("").includes(letter));
  return item.slips.map((slip) => untrue.some((letter) => slip.accepted.includes(letter)));
}

function judge(check, item, answer) {
  const marks = fraction(item.marks);
  if (item.dropped) return ["dropped", ZERO];
  if (item.key.toAll) return ["correct", marks];
  if (!answer && check.fifth && item.type === "MCQ") {
    return ["no bubble", negated(times(marks, fraction(check.fifth.penalty)))];
  }
  if (!answer || answer === item.fifth) return ["blank", ZERO];
  if (!item.key.accepted && !item.key.ranges) return ["written", ZERO];
  if (item.key.ranges && !typedNumber(answer)) return ["unreadable", ZERO];
  if (keyHolds(item.key, answer)) return ["correct", marks];
  const whole = check.partialMsq && item.type === "MSQ" && enclosingAnswer(item.key.accepted, answer);
  if (!whole) return ["wrong", negated(fraction(item.negative))];
  return ["partial", times(marks, fraction(`${lettersOf(answer).length}/${whole.length}`))];
}

/** The questions that take up a choice's places. `parts` holds the marks of each question. */
function chosenQuestions(choice, parts) {
  const standing = (question) => {
    const earned = sum(parts.get(question).filter((mark) => mark.counted).map((m) => m.marks));
    const tried = parts.get(question).some((mark) => mark.attempted);
    if (choice.counted === "best") return { leads: tried || above(earned, ZERO), earned };
    return { leads: tried, earned: tried ? ZERO : earned };
  };
  const better = (one, other) => {
    const [a, b] = [one, other].map(standing);
    return (a.leads === b.leads ? above(b.earned, a.earned) : b.leads) ? other : one;
  };
  const chosen = new Set(choice.questions.filter((q) => choice.compulsory.includes(q)));
  const others = choice.questions.filter((question) => !chosen.has(question));
  const groups = choice.oneFromEach.map((group) => others.filter((q) => group.includes(q)));
  const places = Math.max(0, Math.min(choice.answer - chosen.size, others.length));
  const rounds = [...groups.filter((group) => group.length), ...others.map(() => others)];
  for (const among of rounds.slice(0, places)) {
    const open = among.filter((question) => !chosen.has(question));
    if (open.length) chosen.add(open.reduce(better));
  }
  return chosen;
}

function applyChoices(check, marks) {
  const choices = check.choices.map((choice) => {
    const marksOf = (question) =>
      check.items
        .filter((item) => item.label === question || item.within.includes(question))
        .map((item) => marks[item.label]);
    const parts = new Map(choice.questions.map((question) => [question, marksOf(question)]));
    return { choice, parts, size: [...parts.values()].flat().length };
  });
  // A choice among the parts of a question is settled before that question is compared.
  for (const { choice, parts } of choices.sort((a, b) => a.size - b.size)) {
    const chosen = chosenQuestions(choice, parts);
    for (const [question, own] of parts) {
      if (!chosen.has(question)) for (const mark of own) mark.counted = false;
    }
  }
}

/** `answers` is by label: "B", "A;C", a number as typed, or "". */
function markPaper(check, answers) {
  const marks = {};
  for (const item of check.items) {
    const answer = answers[item.label] ?? "";
    const [outcome, earned] = judge(check, item, answer);
    const attempted = answer !== "" && answer !== item.fifth;
    marks[item.label] = { outcome, marks: earned, attempted, scored: item.scored, counted: true };
  }
  applyChoices(check, marks);
  const counted = Object.values(marks).filter((mark) => mark.scored && mark.counted);
  const unmarked = counted.filter((mark) => mark.outcome === "no bubble").length;
  const questions = check.items.filter((item) => item.type === "MCQ").length;
  const disqualified =
    unmarked > 0 && above(fraction(`${unmarked}/${questions}`), fraction(check.fifth.limit));
  return { marks, total: sum(counted.map((mark) => mark.marks)), disqualified };
}
