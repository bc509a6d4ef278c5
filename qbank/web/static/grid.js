// Saving cells as they are typed: the grid of answers or marks, and the marks of written answers.
// Each [data-roll] element is one candidate. An input's defaultValue is what the server holds.
"use strict";

const sheet = document.querySelector("[data-save-cells]");
const problem = document.getElementById("not-saved");
const rows = [...sheet.querySelectorAll("[data-roll]")];
const inputsOf = (row) => [...row.querySelectorAll("input")];
const unsavedOf = (row) => inputsOf(row).filter((input) => input.value.trim() !== input.defaultValue);
const failures = new Map();
const refused = new Map(); // What the server last refused for a row is not sent again unchanged.
let saving = Promise.resolve();

function showState(row, text, failure) {
  row.querySelector("[role=status]").textContent = text;
  row.classList.toggle("failed", Boolean(failure));
  if (failure) failures.set(row, failure);
  else failures.delete(row);
  problem.textContent = [...failures].map(([{ dataset }, why]) => `Roll ${dataset.roll}: ${why}`).join(" ");
  problem.hidden = !failures.size;
}

async function send(row) {
  const inputs = unsavedOf(row);
  const cells = Object.fromEntries(inputs.map((input) => [input.name, input.value.trim()]));
  if (refused.get(row) === JSON.stringify(cells)) return showState(row, "Not saved", failures.get(row));
  refused.delete(row);
  for (const input of inputsOf(row)) input.removeAttribute("aria-invalid");
  if (!inputs.length) return failures.has(row) && showState(row, "");
  const seen = Object.fromEntries(inputs.map((input) => [input.name, input.dataset.stored ?? input.defaultValue]));
  try {
    const { doubted } = await qbank.post(sheet.dataset.saveCells, { roll: row.dataset.roll, cells, seen });
    for (const input of inputs) {
      const typedSince = input.value;
      input.defaultValue = cells[input.name];
      input.value = typedSince;
      delete input.dataset.stored;
      input.classList.toggle("doubted", doubted[input.name]);
    }
    showState(row, "Saved");
  } catch (error) {
    if (error.field) refused.set(row, JSON.stringify(cells));
    const named = inputs.filter((input) => input.name.replace(" marks", "") === error.field);
    for (const input of named.length ? named : inputs) input.setAttribute("aria-invalid", "true");
    showState(row, "Not saved", error.message);
  }
}

// One after another, so that each save knows what the one before it stored.
const save = (row) => (saving = saving.then(() => send(row)));

function moveTo(input) {
  input?.focus();
  input?.select?.();
}

function moveDown(row, input, step) {
  const next = rows[rows.indexOf(row) + step];
  if (next) moveTo(inputsOf(next).find((other) => other.name === input.name) ?? inputsOf(next)[0]);
}

function finishRow(row) {
  save(row);
  const next = rows[rows.indexOf(row) + 1];
  const first = next && (next.querySelector("input:not([name=set][value]:not([value='']))") ?? inputsOf(next)[0]);
  moveTo(first ?? document.querySelector("[data-after-last-row]"));
}

sheet.addEventListener("keydown", (event) => {
  const input = event.target;
  const row = input.closest("[data-roll]");
  if (!row || input.tagName !== "INPUT" || event.ctrlKey || event.metaKey || event.altKey) return;
  const inputs = inputsOf(row);
  const at = inputs.indexOf(input);
  const whole = input.selectionEnd - input.selectionStart === input.value.length;
  const forward = () => (inputs[at + 1] ? moveTo(inputs[at + 1]) : finishRow(row));
  if (event.key === "Enter") {
    if (!input.value && input.dataset.suggested) input.value = input.dataset.suggested;
    forward();
  } else if (event.key === " " && whole) {
    input.value = "";
    forward();
  } else if (event.key === "ArrowDown") moveDown(row, input, 1);
  else if (event.key === "ArrowUp") moveDown(row, input, -1);
  else if (event.key === "ArrowRight" && input.selectionEnd === input.value.length) moveTo(inputs[at + 1]);
  else if (event.key === "ArrowLeft" && input.selectionStart === 0) moveTo(inputs[at - 1]);
  else if (event.key === "Backspace" && !input.value) moveTo(inputs[at - 1]);
  else if (event.key === "Escape") input.value = input.defaultValue;
  else return;
  event.preventDefault();
});

// An option's letter moves on by itself. Phones send no key names, so this follows the input.
sheet.addEventListener("input", ({ target: input }) => {
  const row = input.closest("[data-roll]");
  row.querySelector("[role=status]").textContent = "";
  const letter = input.value.toUpperCase();
  if (letter.length !== 1 || !input.dataset.letters?.includes(letter)) return;
  input.value = letter;
  const next = inputsOf(row)[inputsOf(row).indexOf(input) + 1];
  if (next) moveTo(next);
  else finishRow(row);
});

sheet.addEventListener("focusout", (event) => {
  const row = event.target.closest("[data-roll]");
  if (row && !row.contains(event.relatedTarget)) save(row);
});

sheet.addEventListener("click", ({ target }) => {
  if (!target.dataset.take) return;
  const row = target.closest("[data-roll]");
  const input = inputsOf(row).find((each) => each.name === target.dataset.take);
  input.value = input.dataset.suggested;
  save(row);
});

// A link or a form waits for the saves that leaving the row has started.
const hasUnsaved = () => rows.some((row) => unsavedOf(row).length);
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link || !hasUnsaved() || failures.size) return;
  event.preventDefault();
  Promise.all(rows.map(save)).then(() => failures.size || link.click());
});
document.addEventListener("submit", (event) => {
  if (!hasUnsaved() || failures.size) return;
  event.preventDefault();
  Promise.all(rows.map(save)).then(() => failures.size || event.target.requestSubmit());
}, true);
window.addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());

if (document.activeElement.tagName === "INPUT") document.activeElement.select();
