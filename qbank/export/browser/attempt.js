// One candidate's attempt: where it is kept, and the response file made from it.

const test = JSON.parse(document.getElementById("test").textContent);
const storageKey = `qbank:${test.id}`;

function freshAttempt() {
  return { roll: "", name: "", began: null, ended: null, at: 0, answers: {}, seen: {}, marked: {} };
}

/**
 * Resolves when storage may be used or listened to.
 *
 * A page read from a file can run before Chromium has registered it. Storage asked for then is
 * empty and drops every write, with no error, until the next load. IndexedDB answers a page only
 * once it is registered, so any answer from it will do.
 */
function storageReady() {
  const answer = (async () => indexedDB.databases())().catch(() => {});
  return Promise.race([answer, new Promise((giveUp) => setTimeout(giveUp, 3000))]);
}

function loadAttempt() {
  const sources = [() => localStorage.getItem(storageKey), () => history.state[storageKey]];
  for (const read of sources) {
    try {
      const kept = JSON.parse(read());
      if (kept && kept.answers) return { ...freshAttempt(), ...kept };
    } catch {
      // Refused or damaged: try the next place.
    }
  }
  return freshAttempt();
}

/** False where the attempt will not outlive the tab. */
function storeAttempt(attempt) {
  const text = JSON.stringify(attempt);
  try {
    // A second copy: the tab's history survives a reload, and needs no permission.
    history.replaceState({ [storageKey]: text }, "");
  } catch {
    // Safari limits how often it may change.
  }
  try {
    localStorage.setItem(storageKey, text);
    return true;
  } catch {
    try {
      // A store that is merely full would hand back older answers.
      localStorage.removeItem(storageKey);
    } catch {
      // The caller warns the candidate.
    }
    return false;
  }
}

/** What is handed in for a field. A lone sign or point is no answer. */
function answerTo(attempt, field) {
  const typed = (attempt.answers[field.label] ?? "").trim();
  return field.entry === "number" && !/\d/.test(typed) ? "" : typed;
}

function csvCell(text) {
  // A spreadsheet would run such text as a formula. Grading takes the apostrophe off.
  const inert = /^'*[=+@-]/.test(text) && !/^-[\d.]+$/.test(text) ? `'${text}` : text;
  return /[",;\s]/.test(inert) ? `"${inert.replace(/"/g, '""')}"` : inert;
}

function responseCell(attempt, field) {
  const answer = answerTo(attempt, field);
  return field.lettered ? answer.replace(/[A-F]/g, "Option $&") : answer;
}

function responseText(attempt) {
  const fields = test.screens.flatMap((screen) => screen.fields);
  const answers = fields.map((field) => responseCell(attempt, field));
  const rows = [
    ["roll", "name", "set", "test", ...fields.map((field) => `Q${field.label}`)],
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
