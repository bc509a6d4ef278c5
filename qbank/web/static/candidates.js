// What candidates' pages do besides the exam page: QR codes, waiting, and answers left unsent.
"use strict";

/** A slip's QR code carries the roll and the code after "#". */
function signInFromSlip() {
  const slip = new URLSearchParams(location.hash.slice(1));
  const form = document.getElementById("slip-form");
  if (!form || !slip.has("code")) return;
  history.replaceState(null, "", location.pathname + location.search);
  for (const name of ["roll", "code"]) form.elements[name].value = slip.get(name) ?? "";
  form.requestSubmit();
}

/** An exam page that was closed while offline has left its last save in this browser. */
async function sendUnsentAnswers() {
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith("qbank-unsent:"))) {
    const body = localStorage.getItem(key);
    const headers = { "Content-Type": "application/json" };
    const reply = await fetch("/me/save", { method: "POST", headers, body });
    if (reply.status < 500 && localStorage.getItem(key) === body) localStorage.removeItem(key);
  }
}

for (const waiting of document.querySelectorAll("[data-opens-in]")) {
  const seconds = Number(waiting.dataset.opensIn);
  // The random delay keeps a whole hall from asking in the same instant.
  if (seconds < 86400) setTimeout(() => location.reload(), (seconds + 0.5 + 3 * Math.random()) * 1000);
}
window.addEventListener("hashchange", signInFromSlip);
signInFromSlip();
sendUnsentAnswers().catch(() => {}); // They stay for the next page that opens.
