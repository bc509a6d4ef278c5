// The host of an exam page that the server sends. See scripts/offline.js for what a host does.
//
// Each save carries the whole attempt and a rising number, so saves may be late, lost or repeated.
// Until the server has acknowledged a change, the browser keeps a copy that outlives the page.

const REPORT_EVERY = 10000; // milliseconds, as are all times here
const RETRY_AFTER = 2000;
const PAUSE_BETWEEN_SAVES = 300;
const GIVE_UP_AFTER = 8000;

const link = {
  seat: {},
  token: "",
  number: 0,
  clockOffset: 0,
  deadline: Infinity,
  attempt: null,
  replace: null,
  changes: 0, // How often the attempt has changed, and how many of those the server has.
  acknowledged: 0,
  unreachable: false,
  sending: false,
  finished: false,
  endedByClock: false,
  timer: 0,
  spent: {}, // The time on each screen, by the label of its first field.
  watching: null,
};
const UNSENT = "qbank-unsent:"; // How the names of unsent saves begin in the browser's storage.
const pause = (time) => new Promise((resume) => setTimeout(resume, time));

/** Posts JSON to the server. No answer counts as status 503. */
async function ask(address, body) {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), GIVE_UP_AFTER);
  const headers = { "Content-Type": "application/json" };
  try {
    const reply = await fetch(address, { method: "POST", headers, body, signal: giveUp.signal });
    return { status: reply.status, ...(await reply.json()) };
  } catch {
    return { status: 503 };
  } finally {
    clearTimeout(timer);
  }
}

/** Asks until the server answers. */
async function insist(address, body) {
  for (;;) {
    const reply = await ask(address, body);
    if (reply.status < 500) return reply;
    showNotice("no-storage", "The server cannot be reached. This page will keep trying.");
    await pause(RETRY_AFTER);
  }
}

/** Keeps a save in the browser or, given null, forgets the one that is kept. */
function keepUnsent(text) {
  const key = `${UNSENT}${link.seat.test_id}:${link.seat.login_id}`;
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    // Without storage, unsent answers last as long as the page stays open.
  }
}

function leftUnsent() {
  try {
    return Object.entries(localStorage).flatMap(([key, text]) => (key.startsWith(UNSENT) ? [text] : []));
  } catch {
    return [];
  }
}

/** Adds the time since the last call to the screen that was being shown. */
function countTime() {
  const { attempt, watching } = link;
  const moment = performance.now();
  // A longer gap means that the device was asleep.
  if (watching && moment - watching.since < 3 * REPORT_EVERY) {
    link.spent[watching.label] = (link.spent[watching.label] ?? 0) + moment - watching.since;
  }
  const label = test.screens[attempt.at].fields[0].label;
  link.watching = attempt.ended === null && !document.hidden ? { label, since: moment } : null;
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function nextSave() {
  countTime();
  const { at, seen, marked, ended } = link.attempt;
  const bounded = (text) => text.slice(0, MAX_CHARACTERS).replace(/\p{Surrogate}/gu, "\ufffd");
  const [answers, cleared] = [link.attempt.answers, link.attempt.cleared].map((own) => mapValues(own, bounded));
  const seconds = mapValues(link.spent, (time) => Math.round(time / 1000));
  const ending = ended === null ? "" : link.endedByClock ? "clock" : "candidate";
  const work = { at, answers, cleared, seen, marked, seconds };
  return JSON.stringify({ ...link.seat, token: link.token, number: ++link.number, work, ending });
}

function showSaving() {
  const waiting = link.acknowledged < link.changes;
  const state = link.unreachable ? "offline" : waiting ? "saving" : "saved";
  const offline = waiting ? "Not saved" : "Offline";
  byId("saving").className = state;
  byId("saving").textContent = { offline, saving: "Saving…", saved: "Saved" }[state];
  const advice = link.attempt.ended === null ? "Go on with the test." : "Tell the invigilator.";
  const notice = `The server cannot be reached. ${advice} Stay on this computer: your answers are sent when the network is back.`;
  showNotice("no-storage", link.unreachable ? notice : "");
}

function finish(heading, words, onward = "/me/", label = "Go to my tests") {
  link.finished = true;
  link.attempt.ended ??= host.now();
  link.replace(link.attempt);
  showDone();
  if (heading) byId("done-heading").textContent = heading;
  byId("receipt").textContent = words;
  Object.assign(byId("onward"), { hidden: false, href: onward, textContent: label });
}

function takeReceipt(receipt, handedIn) {
  link.clockOffset = receipt.now * 1000 - Date.now();
  link.deadline = receipt.deadline * 1000;
  if (receipt.ended) {
    link.attempt.ended = receipt.ended * 1000;
    const late = "Your last answers reached the server after the end, and do not count yet. Tell the invigilator.";
    finish("", receipt.late ? late : "The server has all your answers. You may leave.");
  } else if (handedIn) {
    // There was extra time, or the paper has been reopened.
    link.replace(Object.assign(link.attempt, { ended: null }));
  }
}

function sendIn(time) {
  clearTimeout(link.timer);
  link.timer = setTimeout(send, time);
}

async function send() {
  if (link.sending || link.finished) return;
  link.sending = true;
  const [changes, handedIn, body] = [link.changes, link.attempt.ended !== null, nextSave()];
  if (link.acknowledged < changes) keepUnsent(body);
  const reply = await ask("/me/save", body);
  link.unreachable = reply.status !== 200 && reply.status !== 409;
  if (reply.status === 200) {
    link.acknowledged = changes;
    if (changes === link.changes) keepUnsent(null);
    // A change made meanwhile must still be sent, even to a paper that has ended.
    if (changes === link.changes || !reply.ended) takeReceipt(reply, handedIn);
  }
  showSaving();
  if (reply.status === 409) {
    finish("This page has stopped.", reply.error, location.href, "Go on here instead");
  }
  await pause(PAUSE_BETWEEN_SAVES);
  link.sending = false;
  const waiting = link.acknowledged < link.changes;
  sendIn(link.unreachable ? RETRY_AFTER * (0.5 + Math.random()) : waiting ? 0 : REPORT_EVERY);
}

const host = {
  async open(replace) {
    for (const body of leftUnsent()) await insist("/me/save", body);
    const paper = await insist("resume", "{}");
    if (paper.status !== 200 || paper.ended) return new Promise(() => location.replace("/me/"));
    link.seat = { test_id: paper.test_id, login_id: paper.login_id };
    keepUnsent(null);
    const { seconds, ...work } = paper.work;
    const attempt = { ...freshAttempt(), ...work, roll: paper.roll, name: paper.name, began: paper.started * 1000 };
    attempt.at = Math.min(attempt.at, test.screens.length - 1);
    attempt.seen[attempt.at] = true;
    Object.assign(link, { attempt, replace, token: paper.token, spent: mapValues(seconds, (s) => s * 1000) });
    takeReceipt(paper, false);
    window.addEventListener("online", () => sendIn(0));
    document.addEventListener("visibilitychange", countTime);
    window.addEventListener("beforeunload", (event) => {
      if (link.unreachable && link.acknowledged < link.changes) event.preventDefault();
    });
    return attempt;
  },

  now: () => Date.now() + link.clockOffset,

  deadline: () => link.deadline,

  save(attempt) {
    if (link.finished) return;
    link.endedByClock = attempt.ended !== null && attempt.ended >= link.deadline;
    link.changes++;
    keepUnsent(nextSave());
    showSaving();
    sendIn(0);
  },

  handIn() {
    byId("done-heading").textContent = "Sending your answers…";
    byId("receipt").textContent = "Keep this page open until it says that the server has them.";
  },
};
