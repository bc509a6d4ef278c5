// The exam screen. `attempt` holds all state; `draw` shows it.

const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const onClick = (id, action) => byId(id)?.addEventListener("click", action);
const inputsOf = (field) => [...document.getElementsByName(field.label)];
const ticks = (field) => field.entry === "radio" || field.entry === "checkbox";

const STATUS_WORDS = { unvisited: "not visited", "answered-marked": "answered, marked for review" };
const paletteButtons = all("#palette button");

let attempt = freshAttempt();
let review = null; // a self-check test's verdict on each screen, while the solutions are shown

const sitting = () => attempt.began !== null && attempt.ended === null;
const deadline = () => (test.minutes ? attempt.began + test.minutes * 60000 : Infinity);
const isAnswered = (index) => test.screens[index].fields.some((f) => answerTo(attempt, f));

function keep() {
  byId("no-storage").hidden = storeAttempt(attempt);
}

function statusOf(index) {
  if (review) return review[index];
  if (attempt.marked[index]) return isAnswered(index) ? "answered-marked" : "marked";
  if (isAnswered(index)) return "answered";
  return attempt.seen[index] ? "unanswered" : "unvisited";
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

function drawQuestion() {
  all(".question").forEach((question, index) => (question.hidden = index !== attempt.at));
  for (const field of test.screens[attempt.at].fields) {
    const answer = attempt.answers[field.label] ?? "";
    for (const input of inputsOf(field)) {
      if (ticks(field)) input.checked = answer.split(";").includes(input.value);
      else input.value = answer;
      input[ticks(field) ? "disabled" : "readOnly"] = !sitting();
    }
  }
  for (const refusal of all(".refused")) refusal.textContent = "";
  all("#sections button").forEach((tab, index) => {
    tab.setAttribute("aria-current", test.sections[index].screens.includes(attempt.at));
  });
  byId("previous").disabled = attempt.at === 0;
  byId("mark").textContent = `${attempt.marked[attempt.at] ? "Unmark" : "Mark for Review"} & Next`;
  byId("candidate").textContent = [attempt.name, attempt.roll].filter(Boolean).join(" · ");
  drawPalette();
}

function drawClock() {
  const used = (attempt.ended ?? Date.now()) - attempt.began;
  const counting = sitting() && test.minutes;
  const seconds = counting ? Math.ceil(test.minutes * 60 - used / 1000) : Math.floor(used / 1000);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  byId("clock").textContent = parts.map((n) => `${Math.floor(n)}`.padStart(2, "0")).join(":");
  byId("clock").classList.toggle("low", Boolean(counting) && seconds <= 300);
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
  keep();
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
  attempt.ended = Math.min(Date.now(), deadline());
  keep();
  showDone();
  if (!test.check) saveResponse(attempt);
}

/** Whether answers may still change. A sleeping phone runs no timer, so every change asks. */
function stillOpen() {
  if (sitting() && Date.now() >= deadline()) submit();
  return sitting();
}

function record(field) {
  if (!stillOpen()) return;
  const given = inputsOf(field).filter((input) => !ticks(field) || input.checked);
  attempt.answers[field.label] = given.map((input) => input.value).join(";");
  keep();
  drawPalette();
}

function clearResponse() {
  if (!stillOpen()) return;
  for (const field of test.screens[attempt.at].fields) delete attempt.answers[field.label];
  keep();
  draw();
}

function markAndGoOn() {
  if (!stillOpen() || heldBack()) return;
  attempt.marked[attempt.at] = !attempt.marked[attempt.at];
  goTo(attempt.at + 1);
}

function askToSubmit() {
  const rows = test.sections.map(({ name, screens }) => {
    const answered = screens.filter(isAnswered).length;
    const marked = screens.filter((index) => attempt.marked[index]).length;
    return [name, answered, screens.length - answered, marked];
  });
  fillTable(byId("tally"), rows);
  byId("submit-dialog").showModal();
}

function goOn() {
  if (heldBack()) return;
  const last = attempt.at === test.screens.length - 1;
  if (last && review) showDone();
  else if (last) askToSubmit();
  else goTo(attempt.at + 1);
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

/** A second tab on the same test would otherwise overwrite this one's answers with older ones. */
function followOtherTab(event) {
  if (event.key !== storageKey || event.newValue === null) return;
  attempt = loadAttempt();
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
    const nextPart = event.target.closest(".part")?.nextElementSibling;
    const input = nextPart?.querySelector("input:enabled, textarea");
    action = input ? () => input.focus() : goOn;
  } else if (paletteButtons.includes(event.target)) {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step) action = () => paletteButtons[paletteButtons.indexOf(event.target) + step]?.focus();
  }
  if (action) {
    event.preventDefault();
    action();
  }
}

for (const field of test.screens.flatMap((screen) => screen.fields)) {
  const inputs = inputsOf(field);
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
byId("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  const [roll, name] = ["roll", "name"].map((id) => byId(id)?.value.trim() ?? "");
  attempt = { ...freshAttempt(), roll, name, began: Date.now() };
  goTo(0);
});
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
  keep();
  byId("again-dialog").close();
  byId("sign-in").reset();
  draw();
});
document.addEventListener("keydown", shortcut);

byId("no-script").hidden = true;
storageReady().then(() => {
  window.addEventListener("storage", followOtherTab);
  attempt = loadAttempt();
  keep();
  stillOpen();
  draw();
  setInterval(() => stillOpen() && drawClock(), 500);
});
