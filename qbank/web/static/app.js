// What every page shares. Pages work without it, apart from confirmations and live updates.
"use strict";

const qbank = {
  // Post a FormData or a plain object. Resolves to the reply's JSON or text, or rejects with a
  // readable message and the `field` at fault.
  async post(address, data = {}) {
    const headers = {
      "X-CSRFToken": document.querySelector("meta[name=csrf-token]").content,
      "X-Requested-With": "fetch",
    };
    const isForm = data instanceof FormData;
    if (!isForm) headers["Content-Type"] = "application/json";
    return qbank.request(address, { method: "POST", headers, body: isForm ? data : JSON.stringify(data) });
  },

  async request(address, options = { headers: { "X-Requested-With": "fetch" } }) {
    const reply = await fetch(address, options).catch(() => {
      throw new Error("The server cannot be reached. Check that qbank is still running.");
    });
    const isJson = reply.headers.get("Content-Type")?.includes("json");
    const content = await (isJson ? reply.json() : reply.text());
    if (reply.ok) return content;
    throw Object.assign(new Error(content.error ?? reply.statusText), { field: content.field });
  },

  // Put HTML that the server rendered into an element.
  fill(element, html) {
    element.innerHTML = html;
    qbank.prepare(element);
  },

  prepare(root) {
    // The content security policy forbids style attributes, which some formulas need.
    for (const each of root.querySelectorAll("[data-style]")) each.style.cssText = each.dataset.style;
    // What scrolls sideways must be reachable with a keyboard.
    for (const each of root.querySelectorAll(".formula, .prose table, math[display=block]")) {
      if (each.scrollWidth > each.clientWidth) each.tabIndex = 0;
    }
  },
};

function askFirst(form, button, question) {
  const dialog = document.getElementById("confirm");
  dialog.querySelector("p").textContent = question;
  dialog.querySelector("[value=yes]").textContent = button.textContent.trim() || button.title;
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue !== "yes") return;
    form.dataset.confirmed = "yes";
    form.requestSubmit(button);
    delete form.dataset.confirmed;
  };
  dialog.showModal();
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  const question = event.submitter?.dataset.confirm;
  if (form.hasAttribute("aria-busy")) {
    event.preventDefault(); // A double click must not do the work twice.
  } else if (question && !form.dataset.confirmed) {
    event.preventDefault();
    askFirst(form, event.submitter, question);
  } else {
    form.setAttribute("aria-busy", "true");
    setTimeout(() => form.removeAttribute("aria-busy"), 8000); // A download leaves the page open.
  }
});

window.addEventListener("pageshow", () => {
  for (const form of document.querySelectorAll("form[aria-busy]")) form.removeAttribute("aria-busy");
});

document.addEventListener("change", (event) => {
  if (event.target.matches("form[data-submit-on-change] select")) event.target.form.requestSubmit();
});

for (const kind of ["dragenter", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (event.target.type === "file") event.target.classList.toggle("dragging", kind === "dragenter");
  });
}

for (const rows of document.querySelectorAll("[data-rows]")) {
  rows.querySelector("button").addEventListener("click", () => {
    const last = rows.lastElementChild.previousElementSibling;
    const fresh = last.cloneNode(true);
    for (const field of fresh.querySelectorAll("input:not([type=number]), select")) {
      field.value = "";
      field.removeAttribute("placeholder");
    }
    last.after(fresh);
    fresh.querySelector("input, select").focus();
  });
}

async function followTask(panel) {
  const stage = panel.querySelector("[role=status]");
  const bar = panel.querySelector("progress");
  try {
    const task = await qbank.request(panel.dataset.task);
    if (!task.unfinished) return location.replace(location.pathname);
    stage.textContent = task.stage;
    if (task.done < task.total) Object.assign(bar, { max: task.total, value: task.done });
    else bar.removeAttribute("value");
  } catch (error) {
    stage.textContent = error.message;
  }
  setTimeout(followTask, 500, panel);
}

// On a phone, the current tab may lie beyond the edge.
for (const tab of document.querySelectorAll(".tabs [aria-current]")) {
  tab.parentElement.scrollLeft = tab.getBoundingClientRect().right - tab.parentElement.clientWidth;
}

qbank.prepare(document);
document.querySelectorAll("[data-task]").forEach(followTask);
document.querySelector("[aria-invalid=true], .notice.bad[tabindex]")?.focus();
