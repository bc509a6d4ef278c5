// The host of a page that is opened as a file: it keeps the attempt in the browser, reads the
// device's clock, and hands in by saving a response file.
//
// The screen reaches saving, the clock and handing in only through `host`. A server that holds a
// sitting passes a script of its own to exam_page, which defines `host` with the same members.

const storageKey = `qbank:${test.id}`;

const host = {
  /** Resolves to the attempt so far. Calls `replace(attempt)` whenever it changes elsewhere. */
  async open(replace) {
    await storageReady();
    // A second tab on the same test would otherwise overwrite this one's answers with older ones.
    window.addEventListener("storage", (event) => {
      if (event.key === storageKey && event.newValue !== null) replace(loadAttempt());
    });
    return loadAttempt();
  },

  /** Resolves to a new attempt whose clock has started. */
  async begin(roll, name) {
    return { ...freshAttempt(), roll, name, began: host.now() };
  },

  /** The time, in milliseconds since 1970. */
  now: () => Date.now(),

  /** When the attempt must end, on the clock of `now`. */
  deadline: (attempt) => (test.minutes ? attempt.began + test.minutes * 60000 : Infinity),

  /** Called after every change. `warn(words)` shows a notice, and `warn("")` takes it away. */
  save(attempt, warn) {
    const refused = "This browser does not let the page store your answers. Keep it open until you submit.";
    warn(storeAttempt(attempt) ? "" : refused);
  },

  /** Called, after `save`, when the attempt ends, and again if its roll is corrected later. */
  handIn(attempt) {
    if (!test.check) saveResponse(attempt);
  },
};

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
