// The exam screen. `attempt` holds all state; `draw` shows it.

const inputsOf = (field) => [...document.getElementsByName(field.label)];
const ticks = (field) => field.entry === "radio" || field.entry === "checkbox";

const STATUS_WORDS = {
  unvisited: "not visited",
  partly: "partly answered",
  "answered-marked": "answered, marked for review",
};
const LAST_SECONDS = 300;
const SMALLEST_TABLE_TEXT = 11; // pixels
const paletteButtons = all("#palette button");

let attempt = freshAttempt();
let partAt = 0; // which of this screen's fields the candidate is working on
let review = null; // a self-check test's verdict on each screen, while the solutions are shown

const sitting = () => attempt.began !== null && attempt.ended === null;
const deadline = () => host.deadline(attempt);
const fieldsHere = () => test.screens[attempt.at].fields;
const partOf = (field) => inputsOf(field)[0].closest(".part");

function showNotice(id, words) {
  byId(id).hidden = !words;
  if (byId(id).textContent !== words) byId(id).textContent = words;
}

const warnOfSaving = (words) => showNotice("no-storage", words);
const saveAttempt = () => host.save(attempt, warnOfSaving);

function statusOf(index) {
  if (review) return review[index];
  const progress = progressOf(attempt, test.screens[index]);
  if (attempt.marked[index]) return progress === "answered" ? "answered-marked" : "marked";
  return progress || (attempt.seen[index] ? "unanswered" : "unvisited");
}

function fillTable(body, rows) {
  body.replaceChildren();
  for (const cells of rows) {
    const row = body.insertRow();
    for (const cell of cells) row.insertCell().textContent = cell;
  }
}

function drawPalette() {
  const statuses = test.screens.map((_, index) => statusOf(index));
  for (const button of paletteButtons) {
    const index = Number(button.dataset.screen);
    const status = statuses[index];
    button.className = `badge ${status}`;
    button.tabIndex = index === attempt.at ? 0 : -1;
    button.setAttribute("aria-current", index === attempt.at);
    button.setAttribute("aria-label", `${button.textContent}: ${STATUS_WORDS[status] ?? status}`);
  }
  for (const badge of all("[data-count]")) {
    badge.textContent = statuses.filter((status) => status === badge.dataset.count).length;
  }
}

/** Marks the part being worked on, and offers to bring back any answer that was cleared. */
function drawParts() {
  const fields = fieldsHere();
  fields.forEach((field, index) => {
    partOf(field).classList.toggle("current", fields.length > 1 && index === partAt && sitting());
    const undoable = attempt.cleared[field.label] && !attempt.answers[field.label];
    partOf(field).querySelector(".undo").hidden = !undoable;
    if (field.entry === "text") {
      partOf(field).querySelector(".remark").textContent = lengthWarning(attempt, field);
    }
  });
  byId("clear").textContent = `Clear ${fields[partAt].heading || "Response"}`;
}

/** Shrinks a wide table to fit the screen. One that still does not fit says that it scrolls. */
function fitTables() {
  for (const table of all(".question:not([hidden]) table")) {
    const tooWide = () => table.scrollWidth > table.clientWidth + 1;
    table.style.fontSize = "";
    table.classList.remove("tight");
    table.classList.toggle("tight", tooWide());
    for (let size = 15; size >= SMALLEST_TABLE_TEXT && tooWide(); size--) {
      table.style.fontSize = `${size}px`;
    }
    if (table.nextElementSibling?.matches(".sideways")) table.nextElementSibling.remove();
    if (tooWide()) table.after(byId("sideways").content.cloneNode(true));
  }
}

function drawCandidate() {
  const who = [attempt.name, attempt.roll].filter(Boolean).join(" · ");
  for (const line of all(".candidate")) line.textContent = who;
}

function drawQuestion() {
  all(".question").forEach((question, index) => (question.hidden = index !== attempt.at));
  for (const field of fieldsHere()) {
    const answer = attempt.answers[field.label] ?? "";
    for (const input of inputsOf(field)) {
      if (ticks(field)) input.checked = answer.split(";").includes(input.value);
      else input.value = answer;
      input[ticks(field) ? "disabled" : "readOnly"] = !sitting();
      if (field.entry === "number") remarkOnNumber(input);
    }
  }
  all("#sections button").forEach((tab, index) => {
    tab.setAttribute("aria-current", test.sections[index].screens.includes(attempt.at));
  });
  byId("previous").disabled = attempt.at === 0;
  byId("mark").textContent = `${attempt.marked[attempt.at] ? "Unmark" : "Mark for Review"} & Next`;
  drawParts();
  fitTables();
  drawPalette();
}

function drawClock() {
  const now = attempt.ended ?? host.now();
  const counting = sitting() && deadline() < Infinity;
  const seconds = counting
    ? Math.max(0, Math.ceil((deadline() - now) / 1000))
    : Math.floor((now - attempt.began) / 1000);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  byId("clock").textContent = parts.map((n) => `${Math.floor(n)}`.padStart(2, "0")).join(":");
  const ending = counting && seconds <= LAST_SECONDS;
  byId("clock").classList.toggle("low", ending);
  // Whoever runs out of time never sees the warnings of the submit dialog.
  showNotice("last-warning", ending ? fifthOptionWarning(attempt) : "");
  byId("clock-name").textContent = counting ? "Time Left" : sitting() ? "Time" : "Time Taken";
}

function drawDone() {
  const late = attempt.ended >= deadline();
  byId("done-heading").textContent = late ? "Time is up. The test is submitted." : "Submitted.";
  if (byId("hand-in")) {
    byId("file-name").textContent = responseName(attempt);
    byId("response").value = responseText(attempt);
    byId("copied").textContent = "";
  }
  if (test.check) drawResult(attempt);
}

function draw() {
  const view = attempt.began === null ? "start" : sitting() || review ? "exam" : "done";
  for (const element of all("[data-views]")) element.hidden = element.dataset.views !== view;
  document.body.classList.toggle("review", Boolean(review));
  drawCandidate();
  if (view !== "exam") {
    showNotice("last-warning", "");
    showCalculator(false);
  }
  if (view === "done") drawDone();
  if (view === "exam") {
    drawQuestion();
    drawClock();
  }
}

function showPalette(open) {
  byId("exam").classList.toggle("palette-open", open);
  byId("open-palette").setAttribute("aria-expanded", open);
}

function goTo(index) {
  attempt.at = (index + test.screens.length) % test.screens.length;
  attempt.seen[attempt.at] = true;
  partAt = 0;
  saveAttempt();
  showPalette(false);
  draw();
  byId("questions").scrollTop = 0;
  for (const current of all("#exam [aria-current=true]")) current.scrollIntoView({ block: "nearest" });
  byId(`screen-${attempt.at}`).querySelector("h2").focus({ preventScroll: true });
}

function showDone() {
  review = null;
  for (const dialog of all("dialog[open]")) dialog.close();
  draw();
  byId("done-heading").focus();
}

function submit() {
  attempt.ended = Math.min(host.now(), deadline());
  saveAttempt();
  showDone();
  host.handIn(attempt, warnOfSaving);
}

/** Whether answers may still change. A sleeping phone runs no timer, so every change asks. */
function stillOpen() {
  if (sitting() && host.now() >= deadline()) submit();
  return sitting();
}

function record(field) {
  if (!stillOpen()) return;
  const given = inputsOf(field).filter((input) => !ticks(field) || input.checked);
  setAnswer(field, given.map((input) => input.value).join(";"));
  drawParts();
  drawPalette();
}

function setAnswer(field, answer) {
  attempt.answers[field.label] = answer;
  partAt = Math.max(0, fieldsHere().indexOf(field));
  saveAttempt();
}

/** Clears only the part being worked on, and remembers it so that Undo can bring it back. */
function clearResponse() {
  const field = fieldsHere()[partAt];
  if (!stillOpen() || !attempt.answers[field.label]) return;
  attempt.cleared[field.label] = attempt.answers[field.label];
  setAnswer(field, "");
  draw();
  partOf(field).querySelector(".undo").scrollIntoView({ block: "nearest" });
}

function undoClear(field) {
  if (!stillOpen()) return;
  setAnswer(field, attempt.cleared[field.label]);
  draw();
  goToPart(partAt);
}

function markAndGoOn() {
  if (!stillOpen()) return;
  attempt.marked[attempt.at] = !attempt.marked[attempt.at];
  goTo(attempt.at + 1);
}

function askToSubmit() {
  const rows = test.sections.map(({ name, screens }) => {
    const count = (progress) =>
      screens.filter((index) => progressOf(attempt, test.screens[index]) === progress).length;
    const answered = count("answered") + (count("partly") ? ` (+${count("partly")} partly)` : "");
    return [name, answered, count(""), screens.filter((index) => attempt.marked[index]).length];
  });
  fillTable(byId("tally"), rows);
  const item = (words) => Object.assign(document.createElement("li"), { textContent: words });
  byId("warnings").replaceChildren(...submitWarnings(attempt).map(item));
  byId("submit-dialog").showModal();
}

function goToPart(index) {
  const field = fieldsHere()[(partAt = index)];
  inputsOf(field)[0].focus({ preventScroll: true });
  partOf(field).scrollIntoView({ block: "nearest" });
  drawParts();
}

/** Goes to the next unanswered part of this question, or else to the next question. */
function goOn() {
  const open = fieldsHere().findIndex((field, n) => n > partAt && !answerTo(attempt, field));
  const last = attempt.at === test.screens.length - 1;
  if (open >= 0 && sitting()) goToPart(open);
  else if (last && review) showDone();
  else if (last) askToSubmit();
  else goTo(attempt.at + 1);
}

function askForRoll() {
  byId("new-roll").value = attempt.roll;
  byId("new-name").value = attempt.name;
  byId("roll-dialog").showModal();
}

function correctRoll(event) {
  event.preventDefault();
  const [roll, name] = ["new-roll", "new-name"].map((id) => byId(id).value.trim());
  const changed = roll !== attempt.roll || name !== attempt.name;
  Object.assign(attempt, { roll, name });
  saveAttempt();
  byId("roll-dialog").close();
  draw();
  if (changed && !sitting()) {
    host.handIn(attempt, warnOfSaving);
    byId("copied").textContent = "Send the new file, and tell your teacher if you sent the old one.";
  }
}

function goBack() {
  if (attempt.at > 0) goTo(attempt.at - 1);
}

async function copyResponse() {
  byId("response").select();
  let copied = true;
  try {
    await navigator.clipboard.writeText(responseText(attempt));
  } catch {
    copied = document.execCommand("copy");
  }
  byId("copied").textContent = copied ? "Copied." : "Select the text below and copy it.";
}

function replaceAttempt(newer) {
  if (newer.at !== attempt.at) partAt = 0;
  attempt = newer;
  review = null;
  draw();
}

function shortcut(event) {
  if (byId("exam").hidden || document.querySelector("dialog[open]")) return;
  if (event.ctrlKey || event.metaKey) return; // AltGr types letters, and comes as Ctrl+Alt
  let action;
  if (event.altKey) {
    action = { KeyN: goOn, KeyP: goBack, KeyM: markAndGoOn, KeyC: clearResponse }[event.code];
  } else if (event.key === "Enter" && event.target.matches(".question input, .question h2")) {
    action = goOn;
  } else if (paletteButtons.includes(event.target)) {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step) action = () => paletteButtons[paletteButtons.indexOf(event.target) + step]?.focus();
  }
  if (action) {
    event.preventDefault();
    action();
  }
}

for (const field of allFields) {
  const inputs = inputsOf(field);
  partOf(field).addEventListener("focusin", () => {
    partAt = Math.max(0, fieldsHere().indexOf(field));
    drawParts();
  });
  partOf(field).querySelector(".undo button").addEventListener("click", () => undoClear(field));
  if (field.entry === "number") fitKeypad(inputs[0].closest(".number"), () => record(field));
  else for (const input of inputs) input.addEventListener("input", () => record(field));
}
for (const button of paletteButtons) {
  button.addEventListener("click", () => goTo(Number(button.dataset.screen)));
}
all("#sections button").forEach((tab, index) => {
  tab.addEventListener("click", () => goTo(test.sections[index].screens[0]));
});
for (const button of all("[data-close]")) {
  button.addEventListener("click", () => button.closest("dialog").close());
}
byId("sign-in").addEventListener("submit", async (event) => {
  event.preventDefault();
  const [roll, name] = ["roll", "name"].map((id) => byId(id)?.value.trim() ?? "");
  attempt = await host.begin(roll, name);
  goTo(0);
});
for (const button of all(".change-roll")) button.addEventListener("click", askForRoll);
byId("roll-form")?.addEventListener("submit", correctRoll);
window.addEventListener("resize", fitTables);
onClick("next", goOn);
onClick("previous", goBack);
onClick("mark", markAndGoOn);
onClick("clear", clearResponse);
onClick("open-palette", () => showPalette(!byId("exam").classList.contains("palette-open")));
onClick("submit", askToSubmit);
onClick("confirm-submit", () => stillOpen() && submit());
onClick("save", () => saveResponse(attempt));
onClick("copy", copyResponse);
onClick("to-result", showDone);
onClick("review", () => {
  review = drawVerdicts(attempt);
  goTo(0);
});
onClick("help", () => {
  byId("help-text").replaceChildren(...byId("instructions").cloneNode(true).children);
  byId("help-dialog").showModal();
});
onClick("again", () => byId("again-dialog").showModal());
onClick("confirm-again", () => {
  attempt = freshAttempt();
  saveAttempt();
  byId("again-dialog").close();
  byId("sign-in").reset();
  draw();
});
document.addEventListener("keydown", shortcut);

byId("no-script").hidden = true;
host.open(replaceAttempt).then((opened) => {
  attempt = opened;
  saveAttempt();
  stillOpen();
  draw();
  setInterval(() => stillOpen() && drawClock(), 500);
});
