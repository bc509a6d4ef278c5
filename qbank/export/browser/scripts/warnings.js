// What a candidate should know before submitting. None of it depends on the key.

function listInWords(words) {
  const shown = words.length > 12 ? [...words.slice(0, 11), `${words.length - 11} more`] : words;
  return [shown.slice(0, -1).join(", "), shown.at(-1)].filter(Boolean).join(" and ");
}

const nameQuestions = (labels) => listInWords(labels.map((label) => `Q${label}`));

/** "answered", "partly" if only some parts are, or "". */
function progressOf(attempt, screen) {
  const given = screen.fields.filter((field) => answerTo(attempt, field)).length;
  const needed = screen.fields.filter((field) => !field.dropped || answerTo(attempt, field)).length;
  return !given ? "" : given < needed ? "partly" : "answered";
}

/** In exams with a fifth option, "Question not attempted", a question left blank is punished. */
function fifthOptionWarning(attempt) {
  const mcqs = allFields.filter((field) => field.isMcq);
  const blank = mcqs.filter((field) => !field.dropped && !answerTo(attempt, field));
  if (!test.rules.fifth || !blank.length) return "";
  const [top, bottom = 1] = test.rules.fifth.limit.split("/").map(Number);
  const allowed = Math.floor((mcqs.length * top) / bottom);
  const which = nameQuestions(blank.map((field) => field.label));
  const cost =
    blank.length > allowed
      ? `You will be disqualified: at most ${allowed} may be left so.`
      : "Each of them loses marks.";
  return `No option is chosen for ${which}. ${cost} To skip one, choose “Question not attempted”.`;
}

function choiceWarnings(attempt, choice) {
  const isTried = (question) =>
    allFields
      .filter((field) => field.label === question || field.within.includes(question))
      .some((field) => !["", field.fifth].includes(answerTo(attempt, field)));
  const optional = choice.questions.filter((question) => !choice.compulsory.includes(question));
  const tried = optional.filter(isTried);
  const untried = choice.oneFromEach
    .map((group) => group.filter((question) => optional.includes(question)))
    .filter((group) => group.length && !group.some(isTried));
  const places = Math.max(0, choice.answer - choice.compulsory.length - untried.length);
  const warnings = untried.map(
    (group) => `You must answer at least one of ${nameQuestions(group)}, or lose its marks.`,
  );
  const compulsory = choice.compulsory.filter((question) => !isTried(question));
  if (compulsory.length) warnings.push(`Compulsory, and not answered: ${nameQuestions(compulsory)}.`);
  if (tried.length > places) {
    const counted = choice.counted === "best" ? "The best" : "The first in the paper’s order";
    warnings.push(
      `You have answered ${nameQuestions(tried)}, but only ${places} of them can count. ` +
        `${counted} will be counted. Clear any that you do not want marked.`,
    );
  }
  return warnings;
}

/** Nothing typed is ever cut on the screen, so the candidate chooses what to shorten. */
function lengthWarning(attempt, field) {
  const over = answerTo(attempt, field).length - MAX_CHARACTERS;
  if (over <= 0) return "";
  const [limit, excess] = [MAX_CHARACTERS, over].map((count) => count.toLocaleString("en"));
  return `Q${field.label} is ${excess} characters too long. Shorten it: only the first ${limit} can be handed in.`;
}

function submitWarnings(attempt) {
  const partly = test.screens.filter((screen) => progressOf(attempt, screen) === "partly");
  const odd = allFields
    .filter((field) => field.entry === "number" && !isPlainNumber(answerTo(attempt, field)))
    .map((field) => `Q${field.label} (${answerTo(attempt, field).slice(0, 24)})`);
  return [
    fifthOptionWarning(attempt),
    ...test.rules.choices.flatMap((choice) => choiceWarnings(attempt, choice)),
    ...allFields.map((field) => lengthWarning(attempt, field)),
    partly.length && `Some parts are not answered in ${nameQuestions(partly.map((s) => s.label))}.`,
    odd.length && `Not a plain decimal, and handed in as typed: ${listInWords(odd)}.`,
  ].filter(Boolean);
}
