// One candidate's attempt, and the response file made from it.

const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const onClick = (id, action) => byId(id)?.addEventListener("click", action);

const test = JSON.parse(byId("test").textContent);
const MAX_CHARACTERS = 30000; // A spreadsheet's cell, and so a response file's, holds little more.
const allFields = test.screens.flatMap((screen) => screen.fields);

/** `answers` and `cleared` go by a field's label, and `seen` and `marked` by a screen's index. */
function freshAttempt() {
  const candidate = { roll: "", name: "", began: null, ended: null };
  return { ...candidate, at: 0, answers: {}, cleared: {}, seen: {}, marked: {} };
}

/** What is handed in for a field. A lone sign or point is no answer. */
function answerTo(attempt, field) {
  const typed = (attempt.answers[field.label] ?? "").trim();
  return field.entry === "number" && /^[-.]*$/.test(typed) ? "" : typed;
}

function csvCell(text) {
  // A spreadsheet would run such text as a formula. Grading takes the apostrophe off.
  const inert = /^'*[=+@-]/.test(text) && !/^-[\d.]+$/.test(text) ? `'${text}` : text;
  return /[",;\s]/.test(inert) ? `"${inert.replace(/"/g, '""')}"` : inert;
}

function responseCell(attempt, field) {
  const answer = answerTo(attempt, field).slice(0, MAX_CHARACTERS);
  return field.lettered ? answer.replace(/[A-F]/g, "Option $&") : answer;
}

function responseText(attempt) {
  const answers = allFields.map((field) => responseCell(attempt, field));
  const rows = [
    ["roll", "name", "set", "test", ...allFields.map((field) => `Q${field.label}`)],
    [attempt.roll, attempt.name, test.set, test.edition, ...answers],
  ];
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}

function responseName(attempt) {
  const safe = (text) => [...text.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, "_")].slice(0, 40).join("");
  return `${safe(test.name)}-${safe(attempt.roll || attempt.name || "answers")}.csv`;
}

function saveResponse(attempt) {
  // The byte-order mark makes Excel show a Hindi name properly.
  const file = new Blob(["\ufeff", responseText(attempt)], { type: "text/csv;charset=utf-8" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = responseName(attempt);
  document.body.append(link);
  link.click();
  link.remove();
}
