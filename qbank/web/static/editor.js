// The live preview of a question that is being written, with check's findings beside the fields.
"use strict";

const editor = document.getElementById("editor");
const verdict = document.getElementById("verdict");
let seed = 0, timer, isBusy = false, isStale = false;

function showFieldsOfKind() {
  const { kind, subject } = editor.elements;
  for (const part of document.querySelectorAll("[data-kinds]")) {
    part.hidden = !part.dataset.kinds.split(" ").includes(kind.value);
  }
  for (const topic of document.querySelectorAll("#topics option")) {
    topic.disabled = topic.dataset.subject !== subject.value;
  }
}

function showVerdict(kind, text) {
  Object.assign(verdict, { hidden: false, className: `notice ${kind}`, textContent: text });
}

function showFindings(faults, advice) {
  for (const place of editor.querySelectorAll("[data-error-for]")) {
    const name = place.dataset.errorFor;
    place.textContent = faults[name] ?? advice[name] ?? "";
    place.classList.toggle("advice", !faults[name]);
    editor.elements[name]?.setAttribute?.("aria-invalid", name in faults);
    if (faults[name]) place.closest("details")?.setAttribute("open", "");
  }
  const [first] = Object.values(faults);
  showVerdict(first ? "warn" : "good", first ?? "No fault found.");
}

async function refresh() {
  if (isBusy) return void (isStale = true);
  isBusy = true;
  const address = new URL(editor.dataset.preview, location);
  address.searchParams.set("seed", seed);
  const { picture, picture_token: token } = editor.elements;
  const sent = picture.files[0];
  try {
    const reply = await qbank.post(address, new FormData(editor));
    if (sent && sent === picture.files[0] && !reply.faults.picture) {
      token.value = reply.picture_token; // The server has the picture now.
      picture.value = "";
      document.getElementById("has-picture").hidden = false;
    }
    qbank.fill(document.getElementById("preview"), reply.html);
    showFindings(reply.faults, reply.advice);
  } catch (error) {
    showVerdict("bad", error.message);
  }
  isBusy = false;
  if (isStale) {
    isStale = false;
    refresh();
  }
}

editor.addEventListener("input", (event) => {
  if (event.target.name === "picture") editor.elements.no_picture.checked = false;
  showFieldsOfKind();
  clearTimeout(timer);
  timer = setTimeout(refresh, 500);
});
document.getElementById("new-numbers").addEventListener("click", () => {
  seed += 1;
  refresh();
});

showFieldsOfKind();
// A refusal from saving rests on many more draws than a preview makes, so it must stay in view.
const wasRefused = [...editor.querySelectorAll("[data-error-for]")].some((each) => each.textContent);
if (!wasRefused && (editor.elements.text.value || editor.elements.rest)) refresh();
